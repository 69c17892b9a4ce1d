#include <algorithm>

#include "fitting/fair_shares.hpp"
#include "fitting/fitting.hpp"

namespace unslip {

namespace {

Demand::Kind kindOfDemand(const Fitting& fitting, ActivityId id, int seat) {
  const Activity& activity = fitting.portfolio.activities[id];
  if (!fitting.dates[id].own) return Demand::Kind::Fixed;
  const bool isStated = fitting.isFitted(id) ? fitting.bar(id).seats[seat].isStated
                                             : !activity.catchUpBy && activity.seat(seat).load != kFullTime;
  return isStated ? Demand::Kind::Stated : Demand::Kind::Open;
}

Demand demandOf(const Fitting& fitting, ActivityId id, int seat) {
  const auto [person, load] = fitting.portfolio.activities[id].seat(seat);
  const Calendar& calendar = fitting.calendars.plannedOf(person);
  Span span = fitting.dates[id].own.value_or(fitting.dates[id].expected);
  const Steps length = calendar.workedBetween(span.start, span.end);
  // Someone who is away throughout still has to join it, before they can go on to their next seat.
  if (length > 0) span = {calendar.startAt(calendar.worked(span.start)), calendar.endAt(calendar.worked(span.end))};
  return {span, std::max(length, 1), std::min(load, fitting.portfolio.people[person].capacity), kindOfDemand(fitting, id, seat)};
}

}  // namespace

std::vector<ActivityId> shareTime(Fitting& fitting) {
  struct Bookings {
    std::vector<Demand> demands;
    std::vector<std::pair<ActivityId, int>> seats;
    bool hasNewWork = false;
  };
  std::vector<Bookings> byPerson(fitting.portfolio.people.size());
  for (ActivityId id = 0; id < fitting.size(); ++id) {
    const Activity& activity = fitting.portfolio.activities[id];
    if (fitting.isFinished(id) || (fitting.isFitted(id) && !fitting.dates[id].own)) continue;
    for (int at = 0; at < activity.seatCount(); ++at) {
      Bookings& bookings = byPerson[activity.seat(at).person];
      bookings.demands.push_back(demandOf(fitting, id, at));
      bookings.seats.emplace_back(id, at);
      bookings.hasNewWork |= fitting.isFitted(id);
    }
  }

  std::vector<ActivityId> lowered;
  for (PersonId person = 0; person < countOf(byPerson); ++person) {
    const auto& [asked, seats, hasNewWork] = byPerson[person];
    if (!hasNewWork) continue;
    std::vector<Demand> granted = asked;
    shareFairly(granted, fitting.portfolio.people[person].capacity);
    for (int at = 0; at < countOf(asked); ++at) {
      if (granted[at].load == asked[at].load) continue;
      const auto [id, seat] = seats[at];
      fitting.setLoad(id, seat, granted[at].load);
      lowered.push_back(id);
      if (asked[at].kind == Demand::Kind::Stated && !fitting.request.level) fitting.note(Finding::Kind::LoadScaled, id);
    }
  }
  std::sort(lowered.begin(), lowered.end());
  lowered.erase(std::unique(lowered.begin(), lowered.end()), lowered.end());
  return lowered;
}

}  // namespace unslip
