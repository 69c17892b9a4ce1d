#pragma once

#include "schedule/team.hpp"

/// The rules of team.hpp, applied to an activity whose seats stand in queues.
namespace unslip {

/// Queues of seats, timed as far as the activity at hand. The stay of `kNone` is `Stay{}`.
template <typename Dates>
concept TimedSeats = requires(const Dates& dates, SeatId seat) {
  dates.seats();
  dates.person(seat);
  dates.calendar(seat);
  dates.work(seat);
  dates.previous(seat);
  dates.stay(seat);
};

/// Calls `visit` with `last` and each seat ahead of it that its person has not left by `time`.
void forEachRunning(const TimedSeats auto& dates, SeatId last, Time time, const auto& visit) {
  for (SeatId seat = last; seat != kNone;) {
    const Stay& stay = dates.stay(seat);
    if (stay.leave > time) visit(seat);
    seat = stay.leave > time ? dates.previous(seat) : stay.outlasting;
  }
}

/// The earliest that a seat could be joined, going by `start` and the seat right ahead of it.
Time readyToJoin(const TimedSeats auto& dates, SeatId seat, Time start) {
  const Share capacity = dates.seats().capacityOf(dates.person(seat));
  return std::max(start, freeBehind(dates.stay(dates.previous(seat)), dates.seats()[seat].load, capacity));
}

/// Whether someone who is ready for a seat has left all those ahead, has it to themselves, and will not catch up. They
/// then join at once, and take `stepsAtBest`. Most seats are like that.
bool isUndisturbed(const TimedSeats auto& dates, SeatId seat, Time ready) {
  const Seats::Entry& entry = dates.seats()[seat];
  if (entry.next != kNone || entry.activity != seat || entry.fullFrom != kNever) return false;
  SeatId ahead = dates.previous(seat);
  while (ahead != kNone && dates.stay(ahead).leave <= ready) ahead = dates.stay(ahead).outlasting;
  return ahead == kNone;
}

/// Fills `team` with the seats of an activity whose links and dates allow it from `start`.
void gatherTeam(const TimedSeats auto& dates, ActivityId activity, Time start, Team& team) {
  const Seats& seats = dates.seats();
  team.begin(seats[activity].fullFrom);
  for (const SeatId seat : seats.of(activity)) {
    const Time ready = readyToJoin(dates, seat, start);
    team.addSeat(dates.calendar(seat), seats.capacityOf(dates.person(seat)), seats[seat].load, dates.work(seat), ready);
    forEachRunning(dates, dates.previous(seat), ready,
                   [&](SeatId ahead) { team.addAhead(dates.stay(ahead), seats[ahead].fullFrom); });
  }
}

/// The same for bounds: nothing slows anyone down, and whoever may catch up does so at full time.
void gatherTeamAtBest(const TimedSeats auto& dates, ActivityId activity, Time start, Team& team) {
  const Seats& seats = dates.seats();
  team.begin(seats[activity].fullFrom == kNever ? kNever : kDistantPast);
  for (const SeatId seat : seats.of(activity)) {
    team.addSeat(dates.calendar(seat), seats.capacityOf(dates.person(seat)), seats[seat].load, dates.work(seat),
                 readyToJoin(dates, seat, start));
  }
}

/// A seat's stay, once its activity is placed.
Stay stayOf(const TimedSeats auto& dates, SeatId seat, Time join, Share claim, Time end) {
  Stay stay{join, std::max(join, end), claim, dates.previous(seat)};
  while (stay.outlasting != kNone && dates.stay(stay.outlasting).leave <= stay.leave) {
    stay.outlasting = dates.stay(stay.outlasting).outlasting;
  }
  return stay;
}

/// Places an activity that occupies someone, and calls `record(seat, stay, span)` for each of its seats.
Span placeSeats(const TimedSeats auto& dates, ActivityId activity, Bounds bounds, const Calendar& portfolio, Team& team,
                const auto& record) {
  gatherTeam(dates, activity, bounds.start, team);
  const Span span = team.place(portfolio, bounds.end);
  int at = 0;
  for (const SeatId seat : dates.seats().of(activity)) {
    record(seat, stayOf(dates, seat, team.joinOf(at), team.claimOf(at), span.end), span);
    ++at;
  }
  return span;
}

/// Calls `visit(ahead, slows)` for each seat ahead that keeps a timed seat from being joined at `start`, and then, with
/// `slows` set, for each that leaves its person less than it claims.
void forEachInTheWay(const TimedSeats auto& dates, SeatId seat, Time start, const auto& visit) {
  const Seats& seats = dates.seats();
  const SeatId previous = dates.previous(seat);
  const Stay own = dates.stay(seat);
  if (previous == kNone) return;
  if (own.join > start && dates.stay(previous).join == own.join) {
    visit(previous, false);
  } else if (own.join > start) {
    forEachRunning(dates, previous, own.join - 1, [&](SeatId ahead) {
      if (dates.stay(ahead).leave == own.join) visit(ahead, false);
    });
  }

  const auto mostClaimed = [&](SeatId other) {
    const Stay& stay = dates.stay(other);
    return seats[other].fullFrom < std::min(stay.leave, own.leave) ? overdueClaim(stay.claim) : stay.claim;
  };
  std::int64_t claims = mostClaimed(seat);
  forEachRunning(dates, previous, own.join, [&](SeatId ahead) { claims += mostClaimed(ahead); });
  if (own.isEmpty() || claims <= seats.capacityOf(dates.person(seat))) return;
  forEachRunning(dates, previous, own.join, [&](SeatId ahead) { visit(ahead, true); });
}

}  // namespace unslip
