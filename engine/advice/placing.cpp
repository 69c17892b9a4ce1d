#include "advice/placing.hpp"

#include <algorithm>

namespace unslip {

bool Placing::isBetterThan(const Placing& other) const {
  if (thaws != other.thaws) return other.thaws;
  if (breach != other.breach) return breach < other.breach;
  if (isLess(delay, other.delay) || isLess(other.delay, delay)) return delay < other.delay;
  return push < other.push;
}

std::optional<Placing> bestPlacing(Draft& draft, const Permissions& permissions, ActivityId activity, PersonId person,
                                   int mostPlaces) {
  // Going ahead of work that ends before the activity can start gains nothing.
  const Time ready = std::max(draft.linkBounds(activity).start, permissions.frozenUntil());
  ActivityId after = permissions.fence(person);
  if (after != kNone && draft.person(after) != person) after = kNone;
  for (ActivityId next = draft.behind(person, after); next != kNone && draft.span(next).end <= ready;) {
    after = next;
    next = draft.next(next);
  }

  std::optional<Placing> best;
  const Draft::Mark before = draft.mark();
  for (int tried = 0; tried < mostPlaces;) {
    if (draft.move(activity, person, after)) {
      ++tried;
      draft.settle();
      Placing placing{{activity, person, after}, permissions.changesInFreeze(draft) > 0, draft.breach(), draft.delay()};
      for (const Draft::Retimed& retimed : draft.retimedSince(before)) {
        placing.push += draft.span(retimed.node).end - retimed.was.end;
      }
      if (!best || placing.isBetterThan(*best)) best = placing;
      draft.rollBack(before);
    } else if (best) {
      break;
    }
    after = draft.behind(person, after);
    if (after == kNone) break;
  }
  return best;
}

int placesAffordable(const Situation& situation, std::int64_t tries) {
  // A place re-times a tenth of the nodes or so.
  constexpr std::int64_t kNodesTimesPlaces = 100'000'000;
  constexpr std::int64_t kMostPlaces = 200;
  const std::int64_t each = kNodesTimesPlaces / std::max<std::int64_t>(1, tries * situation.network().size());
  return static_cast<int>(std::clamp<std::int64_t>(each, 2, kMostPlaces));
}

}  // namespace unslip
