#include "schedule/timetable.hpp"

#include <algorithm>
#include <utility>

#include "model/check.hpp"
#include "schedule/node_timing.hpp"

namespace unslip {

namespace {

/// Fills in who has what, and the order as far as no cycle stops it.
Timetable assignAndOrder(const ProblemData& data, const Queues& queues) {
  const Network& network = data.network();
  Timetable timetable;
  timetable.nodes.resize(network.size());
  std::vector<SeatId> next(network.size(), kNone);
  std::vector<int> waitingFor(network.size());
  for (NodeId id = 0; id < network.size(); ++id) {
    timetable.nodes[id] = {network[id].person, network[id].work, network[id].earliest, kNone, {}, {}};
    waitingFor[id] = countOf(network.linksInto(id));
  }
  for (PersonId person = 0; person < countOf(queues); ++person) {
    SeatId previous = kNone;
    for (const SeatId id : queues[person]) {
      UNSLIP_ASSERT(network[id].isQueued());
      timetable.nodes[id] = {person, data.workFor(id, person), network[id].earliest, previous, {}, {}};
      if (previous != kNone) {
        next[previous] = id;
        ++waitingFor[network[id].lead];
      }
      previous = id;
    }
  }

  std::vector<NodeId>& order = timetable.order;
  order.reserve(network.size());
  const auto append = [&](NodeId id) {
    if (id >= data.activityCount()) return order.push_back(id);
    for (const SeatId seat : data.seats().of(id)) order.push_back(seat);
  };
  for (NodeId id = 0; id < network.size(); ++id) {
    if (waitingFor[id] == 0 && network[id].lead == id) append(id);
  }
  const auto release = [&](NodeId follower) {
    if (--waitingFor[follower] == 0) append(follower);
  };
  for (NodeId done = 0; done < countOf(order); ++done) {
    for (const Network::Follower& follower : network.followersOf(order[done])) release(follower.node);
    if (next[order[done]] != kNone) release(network[next[order[done]]].lead);
  }
  return timetable;
}

}  // namespace

std::optional<Timetable> timeQueues(const ProblemData& data, const Queues& queues) {
  Timetable timetable = assignAndOrder(data, queues);
  if (timetable.order.size() < timetable.nodes.size()) return std::nullopt;
  retime(data, timetable);
  return timetable;
}

void retimeNode(const ProblemData& data, Timetable& timetable, NodeId id, Team& team) {
  const TimetableView dates(data, timetable);
  const auto record = [&](SeatId seat, const Stay& stay, Span span) {
    timetable.nodes[seat].span = span;
    timetable.nodes[seat].stay = stay;
  };
  const Node& node = data.network()[id];
  if (!data.sharesTime() || !node.isQueued()) {
    const Span span = node.isFinished() ? node.actual : placeNode(dates, id);
    record(id, {span.start, span.end, id < data.seatCount() ? data.seats()[id].load : kFullTime}, span);
  } else if (node.lead == id) {
    placeSeats(dates, id, dates.linkBounds(id), data.calendars().portfolio(), team, record);
  }
}

void retime(const ProblemData& data, Timetable& timetable) {
  UNSLIP_ASSERT(timetable.order.size() == timetable.nodes.size());
  timetable.finish = data.deadlines().starts();
  Team team;
  for (const NodeId id : timetable.order) {
    retimeNode(data, timetable, id, team);
    const Node& node = data.network()[id];
    timetable.finish[node.deadline] = std::max(timetable.finish[node.deadline], node.lastDay(timetable.nodes[id].span));
  }
  data.deadlines().carryOutwards(timetable.finish);
  timetable.delay = data.totalDelay(timetable.finish);
}

std::vector<NodeId> findCycle(const ProblemData& data, const Queues& queues) {
  const Timetable timetable = assignAndOrder(data, queues);
  std::vector<bool> stuck(timetable.nodes.size(), true);
  for (const NodeId id : timetable.order) stuck[id] = false;
  const auto first = std::find(stuck.begin(), stuck.end(), true);
  if (first == stuck.end()) return {};

  // Each stuck node waits for another, so a walk along them comes round.
  std::vector<NodeId> walk;
  std::vector<bool> seen(stuck.size());
  auto id = static_cast<NodeId>(first - stuck.begin());
  while (!seen[id]) {
    seen[id] = true;
    walk.push_back(id);
    NodeId awaited = kNone;
    for (const SeatId seat : data.seats().of(data.network()[id].activity)) {
      const SeatId previous = timetable.nodes[seat].previous;
      if (previous != kNone && stuck[previous]) awaited = data.network()[previous].lead;
    }
    for (const Link& link : data.network().linksInto(id)) {
      if (stuck[link.source]) awaited = link.source;
    }
    id = awaited;
  }
  return {std::find(walk.begin(), walk.end(), id), walk.end()};
}

std::vector<int> positionsIn(const Timetable& timetable) {
  std::vector<int> positions(timetable.order.size());
  for (int at = 0; at < countOf(positions); ++at) positions[timetable.order[at]] = at;
  return positions;
}

Queues queuesOf(const ProblemData& data, const Timetable& timetable) {
  Queues queues(data.personCount());
  for (const NodeId id : timetable.order) {
    if (data.network()[id].isQueued()) queues[timetable.nodes[id].person].push_back(id);
  }
  return queues;
}

std::vector<PersonId> peopleOn(const ProblemData& data, const Timetable& timetable, ActivityId activity) {
  std::vector<PersonId> people;
  for (const SeatId seat : data.seats().of(activity)) {
    if (timetable.nodes[seat].person != kNone) people.push_back(timetable.nodes[seat].person);
  }
  return people;
}

ActivityDates datesOf(const ProblemData& data, const Timetable& timetable, ActivityId activity) {
  const Node& node = data.network()[activity];
  const TimedNode& timed = timetable.nodes[activity];
  const Day finish = node.lastDay(timetable.nodes[node.finishNode].span);
  const bool isMilestone = data.portfolio().activities[activity].isMilestone();
  ActivityDates dates{timed.person, isMilestone ? finish : dayOf(timed.span.start), finish, std::nullopt, {}};
  if (node.progress == Progress::Underway) dates.resumes = std::exchange(dates.start, dayOf(node.actual.start));
  for (const SeatId seat : data.seats().of(activity)) {
    if (seat != activity) dates.with.push_back(timetable.nodes[seat].person);
  }
  return dates;
}

DeadlineId breachOfHardRule(const ProblemData& data, const Timetable& timetable) {
  for (DeadlineId id = 0; id < countOf(timetable.finish); ++id) {
    if (timetable.finish[id] > data.limit(id)) return id;
  }
  return kNone;
}

}  // namespace unslip
