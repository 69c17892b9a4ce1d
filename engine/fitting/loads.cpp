#include <algorithm>
#include <set>
#include <utility>

#include "fitting/fair_shares.hpp"
#include "fitting/fitting.hpp"

namespace unslip {

namespace {

/// One person's unfinished seats that have dates.
struct BookedLoads {
  std::vector<Demand> demands;
  std::vector<std::pair<ActivityId, int>> seats;
  bool hasNewWork = false;
};

Demand::Kind kindOfDemand(const Fitting& fitting, ActivityId id, int seat) {
  const Activity& activity = fitting.portfolio.activities[id];
  if (!fitting.dates[id].own) return Demand::Kind::Fixed;
  const bool isStated = fitting.isFitted(id) ? fitting.bar(id).seats[seat].isStated
                                             : !activity.catchUpBy && activity.seat(seat).load != kFullTime;
  return isStated ? Demand::Kind::Stated : Demand::Kind::Open;
}

std::vector<BookedLoads> bookingsByPerson(const Fitting& fitting) {
  std::vector<BookedLoads> byPerson(fitting.portfolio.people.size());
  for (ActivityId id = 0; id < fitting.size(); ++id) {
    const Activity& activity = fitting.portfolio.activities[id];
    if (fitting.isFinished(id) || (fitting.isFitted(id) && !fitting.dates[id].own)) continue;
    const Span span = fitting.dates[id].own.value_or(fitting.dates[id].expected);
    for (int at = 0; at < activity.seatCount(); ++at) {
      const auto [person, load] = activity.seat(at);
      const Steps length = fitting.calendars.plannedOf(person).workedBetween(span.start, span.end);
      const Share most = std::min(load, fitting.portfolio.people[person].capacity);
      BookedLoads& bookings = byPerson[person];
      bookings.demands.push_back({span, length, most, kindOfDemand(fitting, id, at)});
      bookings.seats.emplace_back(id, at);
      bookings.hasNewWork |= fitting.isFitted(id);
    }
  }
  return byPerson;
}

/// Bars that only overlap on someone's days off do not share them. But a person who is away for all of a team's bar
/// still needs room to join it, before they can go on to their next seat.
void keepToWorkingTime(std::vector<Demand>& demands, const Calendar& calendar) {
  std::set<Time> joinedWhileAway{kNever};
  for (const Demand& demand : demands) {
    if (demand.length == 0) joinedWhileAway.insert(demand.span.start);
  }
  for (Demand& demand : demands) {
    const auto [start, end] = demand.span;
    if (demand.length > 0) {
      demand.span.start = std::min(calendar.startAt(calendar.worked(start)), *joinedWhileAway.lower_bound(start));
      demand.span.end = calendar.endAt(calendar.worked(end));
    }
    demand.length = std::max(demand.length, 1);
  }
}

}  // namespace

std::vector<ActivityId> shareTime(Fitting& fitting) {
  std::vector<BookedLoads> byPerson = bookingsByPerson(fitting);
  std::set<ActivityId> lowered;
  for (PersonId person = 0; person < countOf(byPerson); ++person) {
    auto& [asked, seats, hasNewWork] = byPerson[person];
    if (!hasNewWork) continue;
    keepToWorkingTime(asked, fitting.calendars.plannedOf(person));
    std::vector<Demand> granted = asked;
    shareFairly(granted, fitting.portfolio.people[person].capacity);
    for (int at = 0; at < countOf(asked); ++at) {
      if (granted[at].load == asked[at].load) continue;
      const auto [id, seat] = seats[at];
      fitting.setLoad(id, seat, granted[at].load);
      lowered.insert(id);
      if (asked[at].kind == Demand::Kind::Stated && !fitting.request.level) fitting.note(Finding::Kind::LoadScaled, id);
    }
  }
  return {lowered.begin(), lowered.end()};
}

}  // namespace unslip
