#pragma once

#include "schedule/node_timing.hpp"

/// What keeps a timed activity or gate from being earlier.
namespace unslip {

/// The bound that decides.
struct Hold {
  Time until = kDistantPast;
  /// It is on the finish, and not on the start.
  bool atFinish = false;
};

/// A link's source, or a seat that is ahead in a queue.
struct Holder {
  NodeId node = kNone;
  Time until = kDistantPast;
  bool inQueue = false;
  /// It runs beside the other, and leaves too little of their person.
  bool slows = false;
};

bool isTimedBySeats(const TimedQueues auto& dates, NodeId node) {
  return dates.data().sharesTime() && dates.data().network()[node].isQueued();
}

/// In shared time, the start is held until the first of its people joins.
Hold holdOn(const TimedQueues auto& dates, NodeId node) {
  if (isTimedBySeats(dates, node)) {
    const Time asked = dates.linkBounds(node).end;
    const Calendar& calendar =
        dates.seats().isInTeam(node) ? dates.data().calendars().portfolio() : dates.calendar(node);
    if (asked != kDistantPast && dates.span(node).end == askedEnd(calendar, asked)) return {asked, true};
    Time first = kNever;
    for (const SeatId seat : dates.seats().of(node)) first = std::min(first, dates.stay(seat).join);
    return {first, false};
  }
  const Bounds bounds = boundsOf(dates, node);
  const bool atFinish =
      bounds.end != kDistantPast && place(dates.calendar(node), dates.work(node), {bounds.start}).end < bounds.end;
  return {atFinish ? bounds.end : bounds.start, atFinish};
}

/// Calls `visit` with each `Holder`: those in queues, and then the sources of links that ask for all of the hold. There
/// is none if only a date holds it.
void forEachHolder(const TimedQueues auto& dates, NodeId node, Hold hold, const auto& visit) {
  if (!hold.atFinish && isTimedBySeats(dates, node)) {
    const Time ready = dates.linkBounds(node).start;
    for (const SeatId seat : dates.seats().of(node)) {
      const Time join = dates.stay(seat).join;
      forEachInTheWay(dates, seat, ready, [&](SeatId ahead, bool slows) { visit(Holder{ahead, join, true, slows}); });
    }
  } else if (const SeatId previous = dates.previous(node); !hold.atFinish && previous != kNone) {
    if (freeAfter(dates.span(previous)) == hold.until) visit(Holder{previous, hold.until, true});
  }
  for (const Link& link : dates.data().network().linksInto(node)) {
    if (link.intoFinish() != hold.atFinish) continue;
    if (askedBy(dates.data(), link, dates.span(link.source)) == hold.until) visit(Holder{link.source, hold.until});
  }
}

}  // namespace unslip
