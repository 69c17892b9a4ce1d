#include "advice/remedies/placing.hpp"

#include <algorithm>

namespace unslip {

bool Placing::isBetterThan(const Placing& other) const {
  if (thaws != other.thaws) return other.thaws;
  if (missesIt != other.missesIt) return other.missesIt;
  if (breach != other.breach) return breach < other.breach;
  if (isLess(delay, other.delay) || isLess(other.delay, delay)) return delay < other.delay;
  return push < other.push;
}

std::optional<Placing> bestPlacing(Solution& solution, const Permissions& permissions, SeatId seat, PersonId person,
                                   int mostPlaces) {
  // Going ahead of work that ends before the activity can start gains nothing.
  const Seats::Entry& given = solution.seats()[seat];
  const Time ready = std::max(solution.linkBounds(given.activity).start, permissions.frozenUntil());
  SeatId after = permissions.fence(person);
  if (after != kNone && solution.person(after) != person) after = kNone;
  for (SeatId next = solution.behind(person, after); next != kNone && freeAfter(solution.span(next)) <= ready;) {
    after = next;
    next = solution.next(next);
  }

  std::optional<Placing> best;
  const Solution::Mark before = solution.mark();
  for (int tried = 0; tried < mostPlaces;) {
    if (solution.move(seat, person, after)) {
      ++tried;
      solution.propagate();
      const bool missesIt =
          solution.seats().isInTeam(seat) && person != given.person &&
          solution.calendar(seat).workedBetween(solution.stay(seat).join, solution.stay(seat).leave) == 0;
      Placing placing{{seat, person, after},
                      permissions.changesInFreeze(solution) > 0,
                      missesIt,
                      solution.breach(),
                      solution.delay()};
      for (const Solution::Retimed& retimed : solution.retimedSince(before)) {
        placing.push += solution.span(retimed.node).end - retimed.was.end;
      }
      if (!best || placing.isBetterThan(*best)) best = placing;
      solution.rollBack(before);
    } else if (best) {
      break;
    }
    after = solution.behind(person, after);
    if (after == kNone) break;
  }
  return best;
}

int placesAffordable(const ProblemData& data, std::int64_t tries) {
  // A place re-times a tenth of the nodes or so.
  constexpr std::int64_t kNodesTimesPlaces = 100'000'000;
  constexpr std::int64_t kMostPlaces = 200;
  const std::int64_t each = kNodesTimesPlaces / std::max<std::int64_t>(1, tries * data.network().size());
  return static_cast<int>(std::clamp<std::int64_t>(each, 2, kMostPlaces));
}

}  // namespace unslip
