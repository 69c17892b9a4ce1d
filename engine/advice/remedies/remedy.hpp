#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "search/options.hpp"

namespace unslip {

/// A change to the portfolio itself that might recover what reassignment cannot.
struct RemedyIdea {
  enum class Kind : std::uint8_t { Hire, Learn, Unlock, Slip };

  Kind kind = Kind::Hire;
  /// To hire or to learn.
  SkillId skill = kNone;
  /// Who learns.
  PersonId person = kNone;
  /// To unlock.
  ActivityId activity = kNone;
  /// Whose due date moves, and by how many working days.
  DeadlineId deadline = kNone;
  int days = 0;
};

/// The file calls it `low`.
inline constexpr double kLearnerSpeed = 0.8;

/// The due date after a slip.
Day slippedDue(const ProblemData& data, const RemedyIdea& idea);

/// A new person comes last, so that everyone and everything else keeps its number.
Portfolio withRemedy(const ProblemData& data, const RemedyIdea& idea);

/// An instruction, such as "Let Tom learn “sql”". It has no full stop.
std::string describeIdea(const ProblemData& data, const RemedyIdea& idea);

/// The ideas worth pricing on top of the best proposal, likeliest first.
std::vector<RemedyIdea> findRemedyIdeas(const ProblemData& data, const Changes& best, const Choices& choices);

struct Remedy {
  /// A slip is cut down to the days that the proposal uses.
  RemedyIdea idea;
  std::string text;
  /// Beyond the best proposal, and beyond what as much searching finds without the remedy.
  double recovers = 0;
  /// It is valid on `withRemedy`.
  Rung proposal;
  /// When a new person is needed.
  std::optional<DayRange> needed;
};

/// Nothing if the idea recovers nothing.
std::optional<Remedy> tryRemedy(const ProblemData& data, const RemedyIdea& idea, const Changes& best,
                                const Choices& choices, std::uint64_t seed);

struct RemedySummary {
  struct Earliest {
    DeadlineId deadline = kNone;
    Day finish = 0;
  };

  /// The remedies worth showing, best first, by their positions.
  std::vector<int> ranking;
  /// For all that stays late, the finish that its links allow with the fastest people.
  std::vector<Earliest> earliest;
  std::string text;
};

/// It reads only the remedies' `idea` and `recovers`.
RemedySummary summariseRemedies(const ProblemData& data, const std::vector<Remedy>& remedies, const Changes& best,
                                const Choices& choices);

}  // namespace unslip
