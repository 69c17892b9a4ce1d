#include "search/solution/solution.hpp"

#include <algorithm>
#include <utility>

namespace unslip {

namespace {

/// The forecast's nodes by start, except that none comes before one that it waits for.
std::vector<NodeId> orderByStart(const ProblemData& data) {
  const Timetable& forecast = data.forecast();
  std::vector<Time> key(forecast.nodes.size());
  for (const NodeId id : forecast.order) {
    const TimedNode& timed = forecast.nodes[id];
    if (data.network()[id].lead != id) continue;
    key[id] = timed.span.start;
    for (const SeatId seat : data.seats().of(data.network()[id].activity)) {
      const SeatId previous = forecast.nodes[seat].previous;
      if (previous != kNone) key[id] = std::max(key[id], key[data.network()[previous].lead]);
    }
    for (const Link& link : data.network().linksInto(id)) key[id] = std::max(key[id], key[link.source]);
  }
  std::vector<NodeId> order = forecast.order;
  std::erase_if(order, [&](NodeId id) { return data.network()[id].lead != id; });
  std::stable_sort(order.begin(), order.end(), [&](NodeId one, NodeId other) { return key[one] < key[other]; });
  return order;
}

}  // namespace

Solution::Solution(const ProblemData& data, Timing timing)
    : data_(data),
      seats_(data.seats()),
      timing_(timing),
      anomalies_(timing == Timing::AtBest && data.hasAnomalies()),
      cells_(data.network().size() + 1),
      firstOf_(data.personCount()),
      forecastRank_(data.seatCount()),
      slotInChanged_(data.seatCount(), kNone),
      forecastOrder_(orderByStart(data)),
      visited_(data.network().size()),
      stays_(data.sharesTime() ? data.seatCount() + 1 : 0),
      disturbedUntil_(data.personCount(), kUndisturbed),
      stale_(data.network().size() / 64 + 1),
      standings_(data.deadlineCount()) {
  for (NodeId node = 0; node < data.network().size(); ++node) describeNode(node);
  for (const std::vector<SeatId>& queue : data.queues()) {
    for (int at = 0; at < countOf(queue); ++at) forecastRank_[queue[at]] = at;
  }
  load({});
}

void Solution::describeNode(NodeId node) {
  const Network& network = data_.network();
  const Node& given = network[node];
  Cell& described = cell(node);
  described.span = data_.forecast().nodes[node].span;
  described.earliest = given.earliest;
  described.work = given.work;
  described.person = given.person;
  described.isSink = given.isSink;
  described.isInTeam = node < data_.seatCount() && seats().isInTeam(node);
  described.calendar = &data_.calendarOf(node, given.person);

  int sources = 0;
  for (const Link& link : network.linksInto(node)) {
    if (isPlain(link) && sources < kInlineLinks) {
      described.sources[sources++] = link.source;
    } else {
      described.moreSources = true;
    }
  }
  int followers = 0;

  for (const auto& [follower, link] : network.followersOf(node)) {
    if (isPlain(link) && followers < kInlineLinks) {
      described.followers[followers++] = follower;
    } else {
      described.moreFollowers = true;
    }
  }
}

bool Solution::load(const Changes& changes) {
  state_ = State::Propagated;
  commit();
  edited_.clear();
  restoreForecastQueues();
  const bool replayed = replay(changes) && orderFromScratch();
  if (!replayed) {
    restoreForecastQueues();
    orderFromScratch();
  }
  timeFromScratch();
  return replayed;
}

void Solution::restoreForecastQueues() {
  for (PersonId person = 0; person < data_.personCount(); ++person) {
    firstOf_[person] = kNone;
    SeatId after = kNone;
    for (const SeatId id : data_.queues()[person]) {
      insert({id, person, after, data_.network()[id].work, false});
      after = id;
    }
  }
}

bool Solution::replay(const Changes& changes) {
  for (const Change& change : changes) {
    if (data_.isLocked(change.seat) || cell(change.seat).removed) return false;
    detach(change.seat);
    insert({change.seat, kNone, kNone, 0, false});
  }
  for (const auto& [seat, to, after] : changes) {
    if (after != kNone && !isQueuedWith(after, to)) return false;
    insert({seat, to, after, data_.workFor(seat, to), true});
  }
  return true;
}

Changes Solution::changes() const {
  Changes changes;
  changes.reserve(changed_.size());
  for (const SeatId id : changed_) changes.push_back({id, person(id), previous(id)});
  std::sort(changes.begin(), changes.end(), [&](const Change& one, const Change& other) {
    return std::pair(cell(one.seat).position, one.seat) < std::pair(cell(other.seat).position, other.seat);
  });
  return changes;
}

Queues Solution::queues() const {
  Queues queues(data_.personCount());
  for (PersonId person = 0; person < countOf(queues); ++person) {
    for (SeatId id = firstOf_[person]; id != kNone; id = next(id)) queues[person].push_back(id);
  }
  return queues;
}

std::vector<Day> Solution::finishes() const {
  std::vector<Day> days(data_.deadlineCount());
  for (DeadlineId deadline = 0; deadline < countOf(days); ++deadline) days[deadline] = finish(deadline);
  return days;
}

bool Solution::isHome(SeatId seat, PersonId person, SeatId after) const {
  if (person != data_.network()[seat].person) return false;
  const auto counts = [&](SeatId other) { return other == kNone || (other != seat && !isChanged(other)); };
  SeatId following = behind(person, after);
  while (!counts(after)) after = previous(after);
  while (!counts(following)) following = next(following);
  return (after == kNone || forecastRank_[after] < forecastRank_[seat]) &&
         (following == kNone || forecastRank_[following] > forecastRank_[seat]);
}

SeatId Solution::homeAfter(SeatId seat) const {
  SeatId after = seat;
  do {
    after = data_.forecast().nodes[after].previous;
  } while (after != kNone && (isChanged(after) || cell(after).removed));
  return after;
}

bool Solution::move(SeatId seat, PersonId person, SeatId after) {
  UNSLIP_ASSERT(after == kNone || (after != seat && isQueuedWith(after, person)));
  const Mark before = trailEnds();
  const Steps work = person == cell(seat).person ? cell(seat).work : data_.workFor(seat, person);
  detachOnTrail(seat);
  insert({seat, person, after, work, !isHome(seat, person, after)});

  // The order can mend one new edge at a time, so the second is hidden from the first.
  const SeatId following = next(seat);
  cell(seat).next = cell(following).previous = kNone;
  bool acyclic = after == kNone || orderBefore(leadOf(after), leadOf(seat));
  cell(seat).next = following;
  cell(following).previous = seat;
  acyclic = acyclic && (following == kNone || orderBefore(leadOf(seat), leadOf(following)));

  edited_.push_back(following);
  // Even if it keeps its dates, its claim is new to those behind it.
  if (data_.sharesTime()) disturb(person, stay(seat).leave);
  if (!acyclic) {
    if (kFullAssert) checkCycleWith(seat);
    rollBackQueues(before);
    return false;
  }
  state_ = State::Edited;
  return true;
}

void Solution::remove(SeatId seat) {
  detachOnTrail(seat);
  insert({seat, kNone, kNone, data_.leastWork(seat), false});
  state_ = State::Edited;
}

void Solution::detachOnTrail(SeatId seat) {
  UNSLIP_ASSERT(state_ != State::Abandoned);
  UNSLIP_ASSERT(!data_.isLocked(seat));
  const Cell& left = cell(seat);
  slotTrail_.push_back({seat, left.person, left.previous, left.work, isChanged(seat)});
  edited_.push_back(seat);
  edited_.push_back(left.next);
  if (data_.sharesTime() && !left.removed) disturb(left.person, stay(seat).leave);
  detach(seat);
}

void Solution::detach(SeatId seat) {
  const Cell& left = cell(seat);
  if (left.removed) return;
  (left.previous == kNone ? firstOf_[left.person] : cell(left.previous).next) = left.next;
  cell(left.next).previous = left.previous;
}

void Solution::insert(const Slot& slot) {
  Cell& inserted = cell(slot.seat);
  inserted.removed = slot.person == kNone;
  inserted.person = slot.person;
  inserted.work = slot.work;
  inserted.calendar = inserted.removed ? &data_.calendars().anyone() : &data_.calendars().of(slot.person);
  inserted.previous = slot.after;
  inserted.next = inserted.removed ? kNone : behind(slot.person, slot.after);
  if (!inserted.removed) {
    (slot.after == kNone ? firstOf_[slot.person] : cell(slot.after).next) = slot.seat;
    cell(inserted.next).previous = slot.seat;
  }
  setChanged(slot.seat, slot.changed);
}

void Solution::setChanged(SeatId seat, bool changed) {
  std::int32_t& slot = slotInChanged_[seat];
  if (changed && slot == kNone) {
    slot = countOf(changed_);
    changed_.push_back(seat);
  } else if (!changed && slot != kNone) {
    changed_[slot] = changed_.back();
    slotInChanged_[changed_.back()] = slot;
    changed_.pop_back();
    slot = kNone;
  }
}

Solution::Mark Solution::trailEnds() const {
  return {
      timesOnTrail_, countOf(stayTrail_), countOf(slotTrail_), countOf(positionTrail_), countOf(standingTrail_), delay_,
      breach_};
}

void Solution::rollBack(const Mark& mark) {
  // A mark does not outlive a commit, or a roll-back to an earlier one.
  UNSLIP_ASSERT(mark.times <= timesOnTrail_ && mark.slots <= countOf(slotTrail_));
  const bool hasMoved = mark.slots < countOf(slotTrail_);
  while (timesOnTrail_ > mark.times) {
    const Retimed& entry = timeTrail_[--timesOnTrail_];
    cell(entry.node).span = entry.was;
    cell(entry.node).ready = entry.ready;
  }
  for (; countOf(stayTrail_) > mark.stays; stayTrail_.pop_back()) {
    stays_[stayTrail_.back().seat + 1] = stayTrail_.back().was;
  }
  calmQueues();
  rollBackQueues(mark);
  for (; countOf(standingTrail_) > mark.standings; standingTrail_.pop_back()) {
    standings_[standingTrail_.back().deadline] = standingTrail_.back();
  }
  delay_ = mark.delay;
  breach_ = mark.breach;
  edited_.clear();
  state_ = State::Propagated;
  if (kFullAssert && hasMoved) checkDates(countOf(order_));
}

void Solution::rollBackQueues(const Mark& mark) {
  for (; countOf(slotTrail_) > mark.slots; slotTrail_.pop_back()) {
    detach(slotTrail_.back().seat);
    insert(slotTrail_.back());
  }
  for (; countOf(positionTrail_) > mark.positions; positionTrail_.pop_back()) {
    const auto [node, position] = positionTrail_.back();
    setPosition(node, position);
  }
}

void Solution::commit() {
  UNSLIP_ASSERT(state_ == State::Propagated);
  timesOnTrail_ = 0;
  stayTrail_.clear();
  slotTrail_.clear();
  positionTrail_.clear();
  standingTrail_.clear();
}

}  // namespace unslip
