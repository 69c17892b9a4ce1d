#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "advice/questions/questions.hpp"

namespace unslip {

/// What the manager says to a question, or of a guess.
struct Answer {
  enum class Word : std::uint8_t { Yes, Slower, No };

  PersonId person = kNone;
  std::vector<ActivityId> activities;
  Word word = Word::Yes;
  /// It holds for all work that needs the same skill. An activity without one stands for itself.
  bool coversKind = false;
  /// It also holds for this person's other open work that has no kind, unless that has an answer already.
  PersonId alsoWorkOf = kNone;
};

/// The kinds that it covers, each once.
std::vector<SkillId> kindsCovered(const Portfolio& portfolio, const Answer& answer);

/// Those that it names, and those that `alsoWorkOf` adds.
std::vector<ActivityId> activitiesCovered(const ProblemData& data, const Answer& answer);

/// How many other open activities an answer to a question would settle, if it covered their kind.
int countAlike(const ProblemData& data, const Question& question);

/// Such as "Omar can do “Billing” work, but slower". It has no full stop.
std::string describeAnswer(const ProblemData& data, const Answer& answer);

}  // namespace unslip
