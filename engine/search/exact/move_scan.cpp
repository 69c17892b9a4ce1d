#include "search/exact/move_scan.hpp"

#include <algorithm>

#include "search/solution/critical_chain.hpp"

namespace unslip {

namespace {

/// Trying every place for every seat takes about a tenth of a second at this many.
constexpr int kMostSeatsToTryAll = 400;

/// The last day on which a project can end if it is to lose no more than `room` of weighted delay.
Day lastAffordableDay(const Solution& solution, DeadlineId deadline, double room) {
  const ProblemData& data = solution.data();
  const double weight = data.weight(deadline);
  const Day limit = data.limit(deadline);
  const Day from = std::max(solution.finish(deadline), data.due(deadline));
  if (room >= weight * (limit - from)) return limit;
  const auto days = static_cast<Steps>(room / weight + 1e-6);
  const Calendar& calendar = data.calendars().portfolio();
  return std::min(limit, dayOf(calendar.startAt(calendar.worked(morningOf(from + 1)) + days * kStepsPerDay)));
}

}  // namespace

MoveScan::MoveScan(const ProblemData& data, const Permissions& permissions, ParetoFront& front)
    : data_(data),
      permissions_(permissions),
      front_(front),
      solution_(data),
      latest_(data.network().size()),
      anomalies_(data.hasAnomalies()) {}

bool MoveScan::isSmall() const { return countOf(permissions_.movable()) <= kMostSeatsToTryAll; }

void MoveScan::begin(const Changes& from, int ties) {
  candidates_.clear();
  bounded_ = tried_ = 0;
  if (!solution_.become(from)) return;
  start_ = solution_.mark();
  triesAll_ = anomalies_ && from.empty() && isSmall();
  tiesLeft_ = ties;
  const std::vector<bool> isWorthMoving = seatsWorthMoving();
  for (const SeatId seat : permissions_.movable()) {
    const bool isChanged = solution_.isChanged(seat);
    const int changes = solution_.changeCount() + (isChanged ? 0 : 1);
    const bool mayPay = isWorthMoving[seat] || (isChanged && ties > 0);
    if (changes > permissions_.maxChanges() || !mayPay) continue;
    candidates_.push_back({0, seat, changes});
  }
  // Trying all takes longer in shared time, so there the bounds put the likeliest first.
  if (triesAll_ && !data_.sharesTime()) bounded_ = countOf(candidates_);
}

std::vector<bool> MoveScan::seatsWorthMoving() {
  const NodeId nodes = data_.network().size();
  if (data_.sharesTime() && !triesAll_ && solution_.changeCount() == 0) {
    effort_ += nodes;
    return whatHoldsLateWork(solution_);
  }
  std::vector<bool> isWorthMoving(nodes, triesAll_);
  std::vector<NodeId> chain;
  for (DeadlineId deadline = 0; deadline < data_.deadlineCount(); ++deadline) {
    if (solution_.delayOf(deadline) == 0) continue;
    traceChain(solution_, deadline, random_, chain);
    effort_ += countOf(chain);
    for (const NodeId node : chain) isWorthMoving[node] = true;
  }
  return isWorthMoving;
}

void MoveScan::advance() {
  if (bounded_ < countOf(candidates_)) {
    boundNext();
  } else if (!done()) {
    tryNext();
  }
}

void MoveScan::boundNext() {
  Candidate& candidate = candidates_[bounded_++];
  solution_.remove(candidate.seat);
  solution_.propagate();
  candidate.bound = solution_.delay();
  solution_.rollBack(start_);
  if (bounded_ < countOf(candidates_)) return;
  std::stable_sort(candidates_.begin(), candidates_.end(),
                   [](const Candidate& one, const Candidate& other) { return one.bound < other.bound; });
}

bool MoveScan::isPromising(const Candidate& candidate) const {
  return triesAll_ || isLess(candidate.bound, front_.bestWithin(candidate.changes)) ||
         (tiesLeft_ > 0 && front_.wants(candidate.changes, candidate.bound));
}

void MoveScan::tryNext() {
  const Candidate& candidate = candidates_[tried_];
  if (isPromising(candidate)) {
    if (peopleLeft_.empty()) removeForTrying(candidate);
    tryQueueOf(peopleLeft_.back(), candidate);
    peopleLeft_.pop_back();
    if (!peopleLeft_.empty()) return;
  }
  peopleLeft_.clear();
  solution_.rollBack(start_);
  ++tried_;
}

void MoveScan::removeForTrying(const Candidate& candidate) {
  peopleLeft_ = permissions_.ablePeople(candidate.seat);
  solution_.remove(candidate.seat);
  solution_.propagate();
  // Putting it back only adds delay, and no project can take more of that than the bound leaves room for.
  const double room = std::max(0.0, front_.bestWithin(candidate.changes) - solution_.delay());
  std::vector<Day> targets(data_.deadlineCount());
  for (DeadlineId deadline = 0; deadline < data_.deadlineCount(); ++deadline) {
    targets[deadline] = triesAll_ ? data_.limit(deadline) : lastAffordableDay(solution_, deadline, room);
  }
  latest_.compute(solution_, targets);
  effort_ += data_.sharesTime() ? data_.network().size() : data_.network().size() / 2;
}

void MoveScan::tryQueueOf(PersonId person, const Candidate& candidate) {
  const SeatId seat = candidate.seat;
  const Seats& seats = data_.seats();
  const Calendar& calendar = data_.calendars().of(person);
  const Steps work = stepsAtBest(seats, seat, person, data_.workFor(seat, person));
  const Span allowed = latest_.byLinks(seat);
  const Solution::Mark removed = solution_.mark();
  Bounds bounds = solution_.linkBounds(seats[seat].activity);
  SeatId after = permissions_.fence(person);
  do {
    ++effort_;
    const SeatId next = solution_.behind(person, after);
    // A team may do without this seat. But for anomalies, it ends no sooner than with the seat removed.
    Span span = solution_.span(seat);
    if (!seats.isInTeam(seat)) {
      bounds.start = std::max(bounds.start, freeBehindSurely(after, seat, person));
      span = placeAtBest(calendar, work, bounds);
      if (span.end > allowed.end || span.start > allowed.start) return;
    }
    if (fitsAheadOf(next, seat, person, span) && permissions_.mayInsert(solution_, seat, person, after) &&
        solution_.move(seat, person, after)) {
      if (!isLess(candidate.bound, front_.bestWithin(candidate.changes))) --tiesLeft_;
      ++movesPriced_;
      effort_ += 10;
      if (solution_.propagateWithin(latest_.ends())) front_.offer(solution_, permissions_);
      solution_.rollBack(removed);
    }
    after = next;
  } while (after != kNone && isPromising(candidate));
}

Time MoveScan::freeBehindSurely(SeatId ahead, SeatId seat, PersonId person) const {
  if (!data_.sharesTime()) return freeAfter(solution_.span(ahead));
  return freeBehind(solution_.stay(ahead), data_.seats()[seat].load, data_.seats().capacityOf(person));
}

bool MoveScan::fitsAheadOf(SeatId next, SeatId seat, PersonId person, Span span) const {
  if (span.end <= latest_.endAheadOf(next)) return true;
  if (!data_.sharesTime()) return false;
  const Seats& seats = data_.seats();
  const Share capacity = seats.capacityOf(person);
  return seats.isInTeam(next) || isRoomToJoin(capacity - seats[seat].load, seats[next].load, capacity) ||
         (triesAll_ && seats.isInTeam(seat));
}

}  // namespace unslip
