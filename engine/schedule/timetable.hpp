#pragma once

#include <optional>
#include <vector>

#include "schedule/network.hpp"
#include "schedule/plan.hpp"
#include "schedule/team.hpp"

namespace unslip {

class ProblemData;

struct TimedNode {
  PersonId person = kNone;
  /// What is left for that person, at their load. The seats of a team each have their own.
  Steps work = 0;
  /// What holds it back besides links and its queue.
  Time earliest = kDistantPast;
  /// The seat before it in that person's queue, or `kNone`.
  SeatId previous = kNone;
  /// Of the remaining work: work under way resumes at its start.
  Span span;
  /// Only for a seat that occupies someone.
  Stay stay;
};

/// The dates that follow from one set of queues.
struct Timetable {
  std::vector<TimedNode> nodes;
  /// Every node comes after all that it waits for, and further seats come right after their activity.
  std::vector<NodeId> order;
  /// By deadline, and so first by project.
  std::vector<Day> finish;
  /// Weighted, and summed over the deadlines.
  double delay = 0;
};

/// Times everything from scratch. Nothing if the queues and the links form a cycle.
std::optional<Timetable> timeQueues(const ProblemData& data, const Queues& queues);

/// Times it again, after the caller has changed some nodes' `work` or `earliest`, or cleared their `previous`.
void retime(const ProblemData& data, Timetable& timetable);

/// The same for one node, going by the dates that all others have. `team` only lends its memory.
void retimeNode(const ProblemData& data, Timetable& timetable, NodeId id, Team& team);

/// The nodes of one cycle of queues and links, each waiting for the next; empty if there is none.
std::vector<NodeId> findCycle(const ProblemData& data, const Queues& queues);

/// By node: its place in the order, and so in a queue.
std::vector<int> positionsIn(const Timetable& timetable);

/// Who has what in it, in order.
Queues queuesOf(const ProblemData& data, const Timetable& timetable);

/// Who is on an activity, in the order of its seats.
std::vector<PersonId> peopleOn(const ProblemData& data, const Timetable& timetable, ActivityId activity);

/// An activity's dates as a result states them.
struct ActivityDates {
  PersonId person = kNone;
  Day start = 0;
  Day finish = 0;
  std::optional<Day> resumes;
  /// Who holds its further seats.
  std::vector<PersonId> with;

  bool operator==(const ActivityDates&) const = default;
};

ActivityDates datesOf(const ProblemData& data, const Timetable& timetable, ActivityId activity);

/// The first deadline whose work ends after both its due date and its forecast finish, or `kNone`.
DeadlineId breachOfHardRule(const ProblemData& data, const Timetable& timetable);

}  // namespace unslip
