#include "model/seats.hpp"

#include <algorithm>

namespace unslip {

Seats::Seats(const Portfolio& portfolio) : entries_(portfolio.activities.size()) {
  for (ActivityId id = 0; id < countOf(portfolio.activities); ++id) {
    const Activity& activity = portfolio.activities[id];
    entries_[id] = {id};
    if (activity.person() == kNone) continue;
    const Time fullFrom = activity.catchUpBy ? morningOf(*activity.catchUpBy + 1) : kNever;
    entries_[id] = {id, activity.assignee, activity.load, kNone, fullFrom};
    SeatId last = id;
    for (const Seat& seat : activity.with) {
      last = entries_[last].next = size();
      entries_.push_back({id, seat.person, seat.load, kNone, fullFrom});
    }
    shareTime_ = shareTime_ || last != id || activity.load != kFullTime;
  }
  for (const Person& person : portfolio.people) {
    capacities_.push_back(person.capacity);
    capacities_.front() = std::max(capacities_.front(), person.capacity);
    shareTime_ = shareTime_ || person.capacity != kFullTime;
  }
}

SeatId Seats::find(ActivityId activity, PersonId person) const {
  for (const SeatId seat : of(activity)) {
    if (entries_[seat].person == person) return seat;
  }
  return kNone;
}

}  // namespace unslip
