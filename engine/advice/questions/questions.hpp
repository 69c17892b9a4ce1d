#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "search/ladder/ladder.hpp"

namespace unslip {

/// Whether someone could take over work for which nothing qualifies them.
struct Question {
  PersonId person = kNone;
  /// All of one person, earliest first.
  std::vector<SeatId> seats;
  /// Beyond the recommended rung, and beyond any rung with no more changes than `proposal`.
  double recovers = 0;
  /// It is valid once the answer is yes. A few also need a yes to other questions, which have the same proposal.
  Rung proposal;
  std::string text;
};

struct Inquiry {
  /// Best first.
  std::vector<Question> questions;
  /// The ladder's, in the light of what a yes could or could not win.
  std::string verdict;
};

/// It is bounded by work, and so repeatable, unless `shareOfTime` reaches 1 first.
Inquiry inquire(const ProblemData& data, const Choices& choices, const Ladder& ladder, std::uint64_t seed,
                const std::function<double()>& shareOfTime);

}  // namespace unslip
