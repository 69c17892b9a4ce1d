#include "search/prune.hpp"

#include "search/front.hpp"

namespace unslip {

bool dropIfIdle(Draft& draft, const Permissions& permissions, ActivityId activity) {
  if (permissions.isKept(activity)) return false;
  const Draft::Mark before = draft.mark();
  const bool dropped = anyHome(draft, activity, [&](PersonId home, ActivityId after) {
    if (!permissions.maySit(draft, activity, home, after) || !draft.move(activity, home, after)) return false;
    draft.settle();
    if (!isLess(before.delay, draft.delay()) && keepsLimits(draft, permissions)) return true;
    draft.rollBack(before);
    return false;
  });
  draft.commit();
  return dropped;
}

bool prune(Draft& draft, const Permissions& permissions) {
  const int before = draft.changeCount();
  // It goes round until a whole turn drops nothing, since one drop can make an earlier change idle.
  const std::vector<ActivityId> changed = draft.changed();
  for (int at = 0, sinceDrop = 0; sinceDrop < before; at = (at + 1) % before, ++sinceDrop) {
    if (draft.isChanged(changed[at]) && dropIfIdle(draft, permissions, changed[at])) sinceDrop = 0;
  }
  return draft.changeCount() < before;
}

}  // namespace unslip
