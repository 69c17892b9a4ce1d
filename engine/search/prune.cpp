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
  for (int at = 0, needed = 0; needed < draft.changeCount(); ++at) {
    const bool dropped = dropIfIdle(draft, permissions, draft.changed()[at % draft.changeCount()]);
    needed = dropped ? 0 : needed + 1;
  }
  return draft.changeCount() < before;
}

}  // namespace unslip
