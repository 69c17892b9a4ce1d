#pragma once

#include <optional>
#include <string>
#include <vector>

#include "search/options.hpp"

namespace unslip {

/// One person for a seat, on top of a proposal's other changes.
struct Alternative {
  PersonId person = kNone;
  Steps work = 0;
  /// Their best place for it, with the portfolio's delay then.
  std::optional<Change> change;
  double delay = 0;
  /// The rule or the choice that would break, or nothing.
  std::string breaks;
  /// It goes against no choice, and only makes something late: other changes may mend that.
  bool mendable = false;
};

/// Its own person, and all who have its skill or a duration for it. Those who break nothing come first, by delay.
/// The changes must be ones that can be replayed.
std::vector<Alternative> alternativesFor(const ProblemData& data, const Changes& changes, SeatId seat, Choices choices);

}  // namespace unslip
