#pragma once

#include "search/draft.hpp"
#include "search/permissions.hpp"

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

/// Takes back one change if that loses nothing and breaks nothing.
bool dropIfIdle(Draft& draft, const Permissions& permissions, ActivityId activity);

/// Takes back changes until each that is left is needed. Returns whether there were any.
bool prune(Draft& draft, const Permissions& permissions);

}  // namespace unslip
