#pragma once

#include <vector>

#include "schedule/problem_data.hpp"

namespace unslip {

/// What a node waited for last, and so what keeps it from being earlier.
struct Wait {
  /// An activity or a gate. `kNone` if only a date holds it.
  NodeId source = kNone;
  /// The source is ahead of it in the queue of one of its people, and no link asks for as much.
  bool inQueue = false;
  /// Who that is.
  PersonId person = kNone;
  /// They do not wait for the source to end, but have less time for this one while both run.
  bool slows = false;
  /// They have begun the source no sooner, and take their work up in order. Both may then run side by side.
  bool startsBehind = false;
  /// The source claims more of them than its load.
  bool catchesUp = false;
  /// When that wait ended.
  Time until = kDistantPast;
  /// When its dates and the links into its start were met.
  Time ready = kDistantPast;

  /// It could have started sooner, had its person been free.
  [[nodiscard]] bool isForPerson() const { return inQueue && !slows && until > ready; }
};

/// By node. A further seat has its activity's.
std::vector<Wait> waitsIn(const ProblemData& data, const Timetable& timetable);

/// Whether a node ends later than it was planned to.
bool hasSlipped(const ProblemData& data, const Timetable& timetable, NodeId node);

}  // namespace unslip
