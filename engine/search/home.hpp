#pragma once

#include "search/draft.hpp"

namespace unslip {

/// Calls `visit` with each activity behind which a changed one would be back in the forecast's order, until it
/// returns true. Returns whether it did.
template <typename Visit>
bool anyHome(const Draft& draft, ActivityId activity, const Visit& visit) {
  const PersonId home = draft.situation().network()[activity].person;
  for (ActivityId after = draft.homeAfter(activity);;) {
    if (after != activity && visit(home, after)) return true;
    after = draft.behind(home, after);
    if (after == kNone || !draft.isChanged(after)) return false;
  }
}

}  // namespace unslip
