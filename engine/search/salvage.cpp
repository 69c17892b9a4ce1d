#include "search/salvage.hpp"

#include <algorithm>

namespace unslip {

namespace {

bool isPermitted(const Permissions& permissions, const Change& change) {
  return permissions.mayMove(change.activity) && permissions.mayTake(change.activity, change.to);
}

bool loadsWhole(Draft& draft, const Permissions& permissions, const Changes& changes) {
  const auto permitted = [&](const Change& change) { return isPermitted(permissions, change); };
  const auto isBehindFence = [&](const Change& change) {
    const ActivityId fence = permissions.fence(change.to);
    return fence == kNone || draft.isBefore(fence, change.activity);
  };
  const auto isHeld = [&](const Change& change) { return draft.isChanged(change.activity); };
  return std::all_of(changes.begin(), changes.end(), permitted) && draft.become(changes) &&
         std::all_of(changes.begin(), changes.end(), isBehindFence) &&
         std::all_of(permissions.kept().begin(), permissions.kept().end(), isHeld);
}

void seatNearItsPlace(Draft& draft, const Permissions& permissions, const Change& change) {
  const auto seatsAfter = [&](ActivityId after) {
    return after != change.activity && permissions.maySit(draft, change.activity, change.to, after) &&
           draft.move(change.activity, change.to, after);
  };
  if ((change.after == kNone || draft.isQueuedWith(change.after, change.to)) && seatsAfter(change.after)) return;

  // The draft's order is close to that of time, and a place that agrees with it closes no cycle.
  ActivityId after = kNone;
  for (ActivityId ahead = draft.behind(change.to, kNone); ahead != kNone && draft.isBefore(ahead, change.activity);
       ahead = draft.next(ahead)) {
    after = ahead;
  }
  while (!seatsAfter(after)) {
    after = draft.behind(change.to, after);
    if (after == kNone) return;
  }
}

}  // namespace

void salvage(Draft& draft, const Permissions& permissions, const Changes& changes) {
  if (loadsWhole(draft, permissions, changes)) return;
  draft.load({});
  for (const Changes* list : {&permissions.kept(), &changes}) {
    for (const Change& change : *list) {
      if (isPermitted(permissions, change)) seatNearItsPlace(draft, permissions, change);
    }
  }
  draft.settle();
  draft.commit();
}

}  // namespace unslip
