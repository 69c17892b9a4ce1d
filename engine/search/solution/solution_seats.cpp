// The solution's dates where people share time.
#include <algorithm>

#include "search/solution/solution.hpp"

namespace unslip {

[[gnu::always_inline]] inline void Solution::record(SeatId seat, Time ready, const Stay& stay, Span span) {
  Cell& timed = cell(seat);
  timed.ready = ready;
  timed.span = span;
  Stay& kept = stays_[seat + 1];
  const Time reach = stay == kept ? kUndisturbed : std::max(stay.leave, kept.leave);
  if (reach != kUndisturbed) {
    stayTrail_.push_back({seat, kept});
    kept = stay;
  }
  if (timed.next == kNone) return;
  // Seats are joined in order, so once one is out of reach, so are all behind it.
  if (reach != kUndisturbed) disturb(timed.person, reach);
  if (cell(timed.next).ready <= disturbedUntil_[timed.person]) flag(timed.next);
}

Span Solution::placeTeam(ActivityId activity, Bounds bounds, Team& team) const {
  if (isBoundedOnly()) {
    gatherTeamAtBest(*this, activity, bounds.start, team);
    return team.placeAtBest(bounds.end);
  }
  gatherTeam(*this, activity, bounds.start, team);
  if (cell(activity).removed) return team.placeAtBest(bounds.end);
  return team.place(data_.calendars().portfolio(), bounds.end);
}

Solution::Retimed* Solution::timeSeats(ActivityId activity, Retimed* trail) {
  const Bounds bounds = linkBounds(activity);
  if (!cell(activity).isInTeam && bounds.end == kDistantPast) {
    const Time ready = readyToJoin(*this, activity, bounds.start);
    if (isUndisturbed(*this, activity, ready)) {
      const Span span =
          placeFrom(calendar(activity), stepsAtBest(seats(), activity, person(activity), work(activity)), ready);
      record(activity, ready, {ready, span.end, seats()[activity].load}, span);
      return trail;
    }
  }
  const Span span = placeTeam(activity, bounds, team_);
  int at = 0;
  forEachSeat(activity, [&](SeatId seat) {
    if (at > 0 && trail != nullptr) *trail++ = {seat, cell(seat).ready, cell(seat).span};
    // A bound may count only on what is sure to be claimed.
    const Share claim = isBoundedOnly() ? seats()[seat].load : team_.claimOf(at);
    record(seat, readyToJoin(*this, seat, bounds.start), stayOf(*this, seat, team_.joinOf(at), claim, span.end), span);
    ++at;
  });
  return trail;
}

void Solution::disturb(PersonId person, Time until) {
  if (disturbedUntil_[person] == kUndisturbed) disturbed_.push_back(person);
  disturbedUntil_[person] = std::max(disturbedUntil_[person], until);
}

void Solution::calmQueues() {
  for (const PersonId person : disturbed_) disturbedUntil_[person] = kUndisturbed;
  disturbed_.clear();
}

}  // namespace unslip
