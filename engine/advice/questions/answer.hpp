#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "schedule/problem_data.hpp"

namespace unslip {

/// What the manager says to a question, or of a guess.
struct Answer {
  enum class Word : std::uint8_t { Yes, Slower, No };

  PersonId person = kNone;
  std::vector<ActivityId> activities;
  Word word = Word::Yes;
  /// It holds for all work that needs the same skill. An activity without one stands for itself.
  bool coversKind = false;
};

/// The kinds that it covers, each once.
std::vector<SkillId> kindsCovered(const Portfolio& portfolio, const Answer& answer);

/// Such as "Omar can do “Billing” work, but slower". It has no full stop.
std::string describeAnswer(const ProblemData& data, const Answer& answer);

}  // namespace unslip
