#pragma once

#include "search/solution/solution.hpp"

namespace unslip {

/// Calls `visit` with each seat behind which a changed one would be back in the forecast's order, until it
/// returns true. Returns whether it did.
template <typename Visit>
bool anyHome(const Solution& solution, SeatId seat, const Visit& visit) {
  const PersonId home = solution.data().network()[seat].person;
  for (SeatId after = solution.homeAfter(seat);;) {
    if (after != seat && visit(home, after)) return true;
    after = solution.behind(home, after);
    if (after == kNone || !solution.isChanged(after)) return false;
  }
}

}  // namespace unslip
