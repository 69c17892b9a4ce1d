#include "advice/explain/shifts.hpp"

#include <algorithm>
#include <utility>

#include "advice/wording.hpp"
#include "schedule/holds.hpp"

namespace unslip {

namespace {

struct PushedWork {
  ActivityId first = kNone;
  int activities = 0;
  int mostDays = 0;
  /// In the order in which the push reaches them.
  std::vector<PersonId> people;
};

/// Follows each change through the work that it moves.
class Causes {
 public:
  Causes(const ProblemData& data, const Changes& changes, const Timetable& timetable)
      : dates_(data, timetable), byNode_(data.network().size(), kNone) {
    for (int at = 0; at < countOf(changes); ++at) byNode_[changes[at].seat] = at;
  }

  /// The change that a node is, or else one on another seat of its activity; or the one that `trace` found for it.
  [[nodiscard]] int of(NodeId node) const {
    const ProblemData& data = dates_.data();
    if (byNode_[node] != kNone || node >= data.seatCount()) return byNode_[node];
    for (const SeatId seat : data.seats().of(data.seats()[node].activity)) {
      if (byNode_[seat] != kNone) return byNode_[seat];
    }
    return kNone;
  }

  int trace(NodeId node, const Wait& wait) {
    int& cause = byNode_[node];
    if (!dates_.data().sharesTime()) return cause = of(wait.source);
    // In shared time several things hold it at once, and the one that it waits for last need not have moved.
    forEachHolder(dates_, node, holdOn(dates_, node), [&](const Holder& holder) {
      const bool isAwaited = dates_.data().network()[holder.node].lead == wait.source;
      if (of(holder.node) != kNone && (cause == kNone || isAwaited)) cause = of(holder.node);
    });
    return cause == kNone ? cause = causeOfCrowding(node) : cause;
  }

 private:
  /// It may wait for work that has not moved, because other work has taken the room that there was beside that.
  [[nodiscard]] int causeOfCrowding(NodeId node) const {
    const ProblemData& data = dates_.data();
    int cause = kNone;
    if (!data.network()[node].isQueued()) return cause;
    for (const SeatId seat : data.seats().of(node)) {
      forEachRunning(dates_, dates_.previous(seat), data.forecast().nodes[seat].stay.join, [&](SeatId ahead) {
        if (cause == kNone) cause = of(ahead);
      });
    }
    return cause;
  }

  TimetableView dates_;
  std::vector<int> byNode_;
};

/// Whether it ends later than in the forecast, or takes its people at other times or in other shares.
bool mayPushOthers(const ProblemData& data, const Timetable& timetable, NodeId node) {
  const std::vector<TimedNode>& forecast = data.forecast().nodes;
  if (timetable.nodes[node].span.end > forecast[node].span.end) return true;
  if (!data.sharesTime()) return false;
  if (timetable.nodes[node].span.start > forecast[node].span.start) return true;
  if (!data.network()[node].isQueued()) return false;
  for (const SeatId seat : data.seats().of(node)) {
    const Stay& stay = timetable.nodes[seat].stay;
    if (stay.join > forecast[seat].stay.join || stay.claim > forecast[seat].stay.claim) return true;
  }
  return false;
}

std::string describePush(const Wording& wording, const PushedWork& pushed, ProjectId about) {
  if (pushed.activities == 0) return "It pushes no other work later.";
  if (pushed.activities == 1) {
    const std::string later = " " + say::workingDays(pushed.mostDays) + " later.";
    if (pushed.people.empty()) return wording.activity(pushed.first, about) + " ends" + later;
    return wording.people(pushed.people) + (pushed.people.size() == 1 ? " finishes " : " finish ") +
           wording.activity(pushed.first, about) + later;
  }
  return say::activities(pushed.activities) + (pushed.people.empty() ? "" : " of " + wording.people(pushed.people)) +
         " end " + (pushed.mostDays > 1 ? "up to " : "") + say::workingDays(pushed.mostDays) +
         " later, beginning with " + wording.activity(pushed.first, about) + ".";
}

}  // namespace

std::vector<std::string> shiftsOf(const ProblemData& data, const Changes& changes, const Timetable& timetable,
                                  const std::vector<Wait>& waits) {
  const Network& network = data.network();
  Causes causes(data, changes, timetable);
  std::vector<PushedWork> pushes(changes.size());
  for (const NodeId id : timetable.order) {
    if (network[id].lead != id || waits[id].source == kNone || causes.of(id) != kNone) continue;
    if (!mayPushOthers(data, timetable, id)) continue;
    const int cause = causes.trace(id, waits[id]);
    const TimedNode& timed = timetable.nodes[id];
    const Span before = data.forecast().nodes[id].span;
    const Day was = dayOf(before.end - 1);
    const Day is = dayOf(timed.span.end - 1);
    if (cause == kNone || timed.work == 0 || is <= was) continue;

    PushedWork& pushed = pushes[cause];
    if (pushed.activities++ == 0) pushed.first = id;
    pushed.mostDays = std::max({pushed.mostDays, 1, data.calendars().portfolio().workdaysBetween(was + 1, is + 1)});
    for (const PersonId person : peopleOn(data, timetable, id)) pushed.people.push_back(person);
  }

  const Wording wording(data);
  std::vector<int> namedFor(data.personCount(), kNone);
  std::vector<std::string> texts;
  for (int at = 0; at < countOf(changes); ++at) {
    std::vector<PersonId> people;
    for (const PersonId person : pushes[at].people) {
      if (std::exchange(namedFor[person], at) != at) people.push_back(person);
    }
    pushes[at].people = std::move(people);
    texts.push_back(describePush(wording, pushes[at], network[changes[at].seat].project));
  }
  return texts;
}

}  // namespace unslip
