#include "search/solution/salvage.hpp"

#include <algorithm>

namespace unslip {

namespace {

bool isPermitted(const Permissions& permissions, const Change& change) {
  return permissions.mayMove(change.seat) && permissions.mayTake(change.seat, change.to);
}

bool loadsWhole(Solution& solution, const Permissions& permissions, const Changes& changes) {
  const auto permitted = [&](const Change& change) { return isPermitted(permissions, change); };
  const auto isBehindFence = [&](const Change& change) {
    const SeatId fence = permissions.fence(change.to);
    return fence == kNone || solution.isBefore(fence, change.seat);
  };

  return std::all_of(changes.begin(), changes.end(), permitted) && solution.become(changes) &&
         std::all_of(changes.begin(), changes.end(), isBehindFence) && permissions.holdsKept(solution);
}

void insertNearItsPlace(Solution& solution, const Permissions& permissions, const Change& change) {
  const auto insertsAfter = [&](SeatId after) {
    return after != change.seat && permissions.mayInsert(solution, change.seat, change.to, after) &&
           solution.move(change.seat, change.to, after);
  };
  if ((change.after == kNone || solution.isQueuedWith(change.after, change.to)) && insertsAfter(change.after)) return;

  // The solution's order is close to that of time, and a place that agrees with it closes no cycle.
  SeatId after = kNone;
  for (SeatId other = solution.behind(change.to, kNone); other != kNone && solution.isBefore(other, change.seat);
       other = solution.next(other)) {
    after = other;
  }
  while (!insertsAfter(after)) {
    after = solution.behind(change.to, after);
    if (after == kNone) return;
  }
}

}  // namespace

void salvage(Solution& solution, const Permissions& permissions, const Changes& changes) {
  if (loadsWhole(solution, permissions, changes)) return;
  solution.load({});
  for (const Changes* list : {&permissions.kept(), &changes}) {
    for (const Change& change : *list) {
      if (isPermitted(permissions, change)) insertNearItsPlace(solution, permissions, change);
    }
  }
  solution.propagate();
  solution.commit();
}

}  // namespace unslip
