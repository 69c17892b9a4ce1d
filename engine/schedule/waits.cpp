#include "schedule/waits.hpp"

#include <tuple>

#include "schedule/holds.hpp"

namespace unslip {

std::vector<Wait> waitsIn(const ProblemData& data, const Timetable& timetable) {
  const TimetableView dates(data, timetable);
  // Between waits, the one that has slipped or catches up tells the story. Then a wait for a person that outlasts the
  // links does, then a link, and last what only slows it down.
  const auto rank = [&](const Wait& wait) {
    return std::tuple(hasSlipped(data, timetable, wait.source), wait.catchesUp, !wait.slows, wait.until, !wait.inQueue);
  };
  std::vector<Wait> waits(timetable.nodes.size());
  for (NodeId id = 0; id < countOf(waits); ++id) {
    const Node& node = data.network()[id];
    if (node.lead != id) waits[id] = waits[node.lead];
    if (node.isFinished() || node.lead != id) continue;
    const Hold hold = holdOn(dates, id);
    Wait& wait = waits[id];
    wait.until = hold.until;
    wait.ready = dates.linkBounds(id).start;
    forEachHolder(dates, id, hold, [&](const Holder& holder) {
      Wait other{data.network()[holder.node].lead,
                 holder.inQueue,
                 kNone,
                 holder.slows,
                 false,
                 false,
                 holder.until,
                 wait.ready};
      if (holder.inQueue) other.person = dates.person(holder.node);
      other.startsBehind = holder.inQueue && !holder.slows && dates.span(holder.node).end > holder.until;
      other.catchesUp = holder.inQueue && dates.stay(holder.node).claim > data.seats()[holder.node].load;
      if (wait.source == kNone || rank(other) > rank(wait)) wait = other;
    });
  }
  return waits;
}

bool hasSlipped(const ProblemData& data, const Timetable& timetable, NodeId node) {
  return timetable.nodes[node].span.end > data.plan().activities[data.network()[node].activity].span.end;
}

}  // namespace unslip
