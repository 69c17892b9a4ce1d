#include "advice/explain/shortfall.hpp"

#include "schedule/node_timing.hpp"

namespace unslip {

namespace {

Time firstWorkOn(const ProblemData& data, const TimedNode& timed) {
  return placeFrom(data.calendars().of(timed.person), 1, timed.stay.join).start;
}

}  // namespace

Shortfall shortfallOf(const ProblemData& data, const Timetable& timetable, SeatId seat) {
  using Kind = Shortfall::Kind;
  if (!data.sharesTime() || !data.network()[seat].isQueued()) return {};
  const TimetableView dates(data, timetable);
  const TimedNode& timed = timetable.nodes[seat];
  SeatId awaited = kNone;
  SeatId beside = kNone;
  const Time ready = dates.linkBounds(data.network()[seat].lead).start;
  forEachInTheWay(dates, seat, ready, [&](SeatId ahead, bool slows) {
    SeatId& largest = slows ? beside : awaited;
    if (largest == kNone || dates.stay(ahead).claim > dates.stay(largest).claim) largest = ahead;
  });

  if (data.seats().isInTeam(seat)) {
    if (firstWorkOn(data, timed) >= timed.span.end) return {Kind::MissesIt, timed.stay.isEmpty() ? awaited : kNone};
    if (awaited != kNone && dayOf(timed.stay.join) > dayOf(timed.span.start)) return {Kind::JoinsLate, awaited};
  }
  if (beside != kNone) return {Kind::Crowded, beside};
  return {data.seats().capacityOf(timed.person) < data.seats()[seat].load ? Kind::PartTime : Kind::None};
}

Day firstDayOn(const ProblemData& data, const Timetable& timetable, SeatId seat) {
  return dayOf(firstWorkOn(data, timetable.nodes[seat]));
}

}  // namespace unslip
