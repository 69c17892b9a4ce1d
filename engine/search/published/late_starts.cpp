#include "search/published/late_starts.hpp"

#include <algorithm>

#include "search/latest.hpp"

namespace unslip {

namespace {

/// The latest span of so much work that starts and ends no later than `latest` does.
Span placeLatest(const Calendar& calendar, Steps work, Span latest) {
  if (work == 0) return {std::min(latest.start, latest.end), std::min(latest.start, latest.end)};
  const Steps atEnd = std::min(calendar.worked(latest.end), calendar.worked(latest.start) + work);
  return {calendar.startAt(atEnd - work), calendar.endAt(atEnd)};
}

}  // namespace

std::vector<Time> plannedLateStarts(const Situation& situation) {
  std::vector<Day> dueDates(situation.projectCount());
  for (ProjectId project = 0; project < situation.projectCount(); ++project) dueDates[project] = situation.due(project);
  Latest latest(situation.network().size());
  latest.compute(Draft(situation), dueDates);
  std::vector<Time> starts(situation.network().size());
  for (NodeId id = 0; id < countOf(starts); ++id) starts[id] = latest.start(id);
  return starts;
}

std::vector<Time> hopefulLateStarts(const Situation& situation) {
  const Network& network = situation.network();
  const Calendars& calendars = situation.calendars();
  const std::vector<NodeId>& order = situation.forecast().order;
  std::vector<Span> late(network.size());
  std::vector<Time> starts(network.size());
  for (int at = countOf(order) - 1; at >= 0; --at) {
    const NodeId id = order[at];
    const Node& node = network[id];
    const Time evening = morningOf(situation.limit(node.project) + 1);
    Span latest{evening, evening};
    for (const auto& [follower, link] : network.followersOf(id)) {
      const Time needed = link.intoFinish() ? late[follower].end : late[follower].start;
      Time& bound = link.fromFinish() ? latest.end : latest.start;
      bound = std::min(bound, calendars.portfolio().shift(needed, -link.lag));
    }
    late[id] = node.person == kNone ? placeLatest(calendars.portfolio(), node.work, latest)
                                    : placeLatest(calendars.anyone(), situation.leastWork(id), latest);
    starts[id] = late[id].start;
  }
  return starts;
}

}  // namespace unslip
