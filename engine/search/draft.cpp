#include "search/draft.hpp"

#include <algorithm>

#include "model/sorting.hpp"

namespace unslip {

namespace {

bool isPlain(const Link& link) { return link.type == LinkType::FinishToStart && link.lag == 0; }

/// The forecast's nodes by start, except that none comes before one that it waits for.
std::vector<NodeId> orderByStart(const Situation& situation) {
  const Timetable& forecast = situation.forecast();
  std::vector<Time> key(forecast.nodes.size());
  for (const NodeId id : forecast.order) {
    const TimedNode& timed = forecast.nodes[id];
    key[id] = std::max(timed.span.start, timed.previous == kNone ? kDistantPast : key[timed.previous]);
    for (const Link& link : situation.network().linksInto(id)) key[id] = std::max(key[id], key[link.source]);
  }
  std::vector<NodeId> order = forecast.order;
  stableSort(order, [&](NodeId one, NodeId other) { return key[one] < key[other]; });
  return order;
}

}  // namespace

Draft::Draft(const Situation& situation, Timing timing)
    : situation_(situation),
      timing_(timing),
      cells_(situation.network().size() + 1),
      firstOf_(situation.personCount()),
      forecastRank_(situation.activityCount()),
      slotInChanged_(situation.activityCount(), kNone),
      forecastOrder_(orderByStart(situation)),
      visited_(situation.network().size()),
      stale_(situation.network().size() / 64 + 1),
      closers_(situation.projectCount()),
      projects_(situation.projectCount()) {
  for (const Project& project : situation.portfolio().projects) leastEnd_.push_back(morningOf(project.start) + 1);
  for (NodeId node = 0; node < situation.network().size(); ++node) describeNode(node);
  for (const std::vector<ActivityId>& queue : situation.queues()) {
    for (int at = 0; at < countOf(queue); ++at) forecastRank_[queue[at]] = at;
  }
  load({});
}

void Draft::describeNode(NodeId node) {
  const Network& network = situation_.network();
  const Node& given = network[node];
  Cell& described = cell(node);
  described.span = situation_.forecast().nodes[node].span;
  described.earliest = given.earliest;
  described.work = given.work;
  described.person = given.person;
  described.calendar = &situation_.calendars().of(given.person);

  int sources = 0;
  for (const Link& link : network.linksInto(node)) {
    if (isPlain(link) && sources < kInlineLinks) {
      described.sources[sources++] = link.source;
    } else {
      described.moreSources = true;
    }
  }
  int followers = 0;
  described.closes = given.progress != Progress::Finished;
  for (const auto& [follower, link] : network.followersOf(node)) {
    if (isPlain(link) && followers < kInlineLinks) {
      described.followers[followers++] = follower;
    } else {
      described.moreFollowers = true;
    }
    const bool outlasts = link.fromFinish() && link.lag >= 0;
    if (outlasts && network[follower].project == given.project) described.closes = false;
  }

  if (described.closes) closers_[given.project].push_back(node);
  Time& leastEnd = leastEnd_[given.project];
  if (given.progress == Progress::Finished) leastEnd = std::max(leastEnd, given.actual.end);
  if (situation_.portfolio().activities[given.activity].isMilestone())
    leastEnd = std::max(leastEnd, given.earliest + 1);
}

bool Draft::load(const Changes& changes) {
  commit();
  unsettled_.clear();
  seatForecast();
  const bool replayed = replay(changes) && orderFromScratch();
  if (!replayed) {
    seatForecast();
    orderFromScratch();
  }
  timeFromScratch();
  return replayed;
}

void Draft::seatForecast() {
  for (PersonId person = 0; person < situation_.personCount(); ++person) {
    firstOf_[person] = kNone;
    ActivityId after = kNone;
    for (const ActivityId id : situation_.queues()[person]) {
      seat({id, person, after, situation_.network()[id].work, false});
      after = id;
    }
  }
}

bool Draft::replay(const Changes& changes) {
  for (const Change& change : changes) {
    if (situation_.isLocked(change.activity) || cell(change.activity).lifted) return false;
    unseat(change.activity);
    seat({change.activity, kNone, kNone, 0, false});
  }
  for (const auto& [activity, to, after] : changes) {
    if (after != kNone && !isQueuedWith(after, to)) return false;
    seat({activity, to, after, situation_.workFor(activity, to), true});
  }
  return true;
}

Changes Draft::changes() const {
  Changes changes;
  changes.reserve(changed_.size());
  for (const ActivityId id : changed_) changes.push_back({id, person(id), previous(id)});
  std::sort(changes.begin(), changes.end(), [&](const Change& one, const Change& other) {
    return cell(one.activity).position < cell(other.activity).position;
  });
  return changes;
}

bool Draft::isHome(ActivityId activity, PersonId person, ActivityId after) const {
  if (person != situation_.network()[activity].person) return false;
  const auto counts = [&](ActivityId other) { return other == kNone || (other != activity && !isChanged(other)); };
  ActivityId ahead = behind(person, after);
  while (!counts(after)) after = previous(after);
  while (!counts(ahead)) ahead = next(ahead);
  return (after == kNone || forecastRank_[after] < forecastRank_[activity]) &&
         (ahead == kNone || forecastRank_[ahead] > forecastRank_[activity]);
}

ActivityId Draft::homeAfter(ActivityId activity) const {
  ActivityId after = activity;
  do {
    after = situation_.forecast().nodes[after].previous;
  } while (after != kNone && (isChanged(after) || cell(after).lifted));
  return after;
}

bool Draft::move(ActivityId activity, PersonId person, ActivityId after) {
  const Mark before = mark();
  const Steps work = person == cell(activity).person ? cell(activity).work : situation_.workFor(activity, person);
  leaveSeat(activity);
  seat({activity, person, after, work, !isHome(activity, person, after)});

  // The order can mend one new edge at a time, so the second is hidden from the first.
  const ActivityId ahead = next(activity);
  cell(activity).next = cell(ahead).previous = kNone;
  bool acyclic = after == kNone || orderBefore(after, activity);
  cell(activity).next = ahead;
  cell(ahead).previous = activity;
  acyclic = acyclic && (ahead == kNone || orderBefore(activity, ahead));

  unsettled_.push_back(ahead);
  if (!acyclic) rollBackSeats(before);
  return acyclic;
}

void Draft::lift(ActivityId activity) {
  leaveSeat(activity);
  seat({activity, kNone, kNone, situation_.leastWork(activity), false});
}

void Draft::leaveSeat(ActivityId activity) {
  const Cell& left = cell(activity);
  seatTrail_.push_back({activity, left.person, left.previous, left.work, isChanged(activity)});
  unsettled_.push_back(activity);
  unsettled_.push_back(left.next);
  unseat(activity);
}

void Draft::unseat(ActivityId activity) {
  const Cell& left = cell(activity);
  if (left.lifted) return;
  (left.previous == kNone ? firstOf_[left.person] : cell(left.previous).next) = left.next;
  cell(left.next).previous = left.previous;
}

void Draft::seat(const Seat& seat) {
  Cell& seated = cell(seat.activity);
  seated.lifted = seat.person == kNone;
  seated.person = seat.person;
  seated.work = seat.work;
  seated.calendar = seated.lifted ? &situation_.calendars().anyone() : &situation_.calendars().of(seat.person);
  seated.previous = seat.after;
  seated.next = seated.lifted ? kNone : behind(seat.person, seat.after);
  if (!seated.lifted) {
    (seat.after == kNone ? firstOf_[seat.person] : cell(seat.after).next) = seat.activity;
    cell(seated.next).previous = seat.activity;
  }
  setChanged(seat.activity, seat.changed);
}

void Draft::setChanged(ActivityId activity, bool changed) {
  std::int32_t& slot = slotInChanged_[activity];
  if (changed && slot == kNone) {
    slot = countOf(changed_);
    changed_.push_back(activity);
  } else if (!changed && slot != kNone) {
    changed_[slot] = changed_.back();
    slotInChanged_[changed_.back()] = slot;
    changed_.pop_back();
    slot = kNone;
  }
}

Draft::Mark Draft::mark() const {
  return {timesOnTrail_, countOf(seatTrail_), countOf(positionTrail_), countOf(projectTrail_), delay_, breach_};
}

void Draft::rollBack(const Mark& mark) {
  while (timesOnTrail_ > mark.times) {
    const Retimed& entry = timeTrail_[--timesOnTrail_];
    cell(entry.node).span = entry.was;
    cell(entry.node).ready = entry.ready;
  }
  rollBackSeats(mark);
  for (; countOf(projectTrail_) > mark.projects; projectTrail_.pop_back()) {
    projects_[projectTrail_.back().project] = projectTrail_.back();
  }
  delay_ = mark.delay;
  breach_ = mark.breach;
  unsettled_.clear();
}

void Draft::rollBackSeats(const Mark& mark) {
  for (; countOf(seatTrail_) > mark.seats; seatTrail_.pop_back()) {
    unseat(seatTrail_.back().activity);
    seat(seatTrail_.back());
  }
  for (; countOf(positionTrail_) > mark.positions; positionTrail_.pop_back()) {
    const auto [node, position] = positionTrail_.back();
    cell(node).position = position;
    order_[position] = node;
  }
}

void Draft::commit() {
  timesOnTrail_ = 0;
  seatTrail_.clear();
  positionTrail_.clear();
  projectTrail_.clear();
}

}  // namespace unslip
