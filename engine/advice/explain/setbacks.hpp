#pragma once

#include <string>
#include <vector>

#include "advice/wording.hpp"
#include "schedule/waits.hpp"

namespace unslip {

/// Finds what struck an activity itself: an item of the news, or progress that is behind the plan.
class Setbacks {
 public:
  Setbacks(const ProblemData& data, const Timetable& timetable);

  /// The absence in the news that costs one of a node's people a working day on it within these times, or null.
  [[nodiscard]] const Absence* absenceWithin(NodeId node, Span span) const;

  /// A sentence without its full stop, or nothing if the activity only inherits its delay.
  [[nodiscard]] std::string describe(ActivityId activity, const Wait& wait, ProjectId about) const;
  /// The same for the first of its people who gives it less than it asks for.
  [[nodiscard]] std::string describeShortfall(ActivityId activity, ProjectId about) const;

 private:
  [[nodiscard]] std::string describeDates(ActivityId activity, const Wait& wait, ProjectId about) const;

  const ProblemData& data_;
  const Timetable& timetable_;
  Wording wording_;
  /// By person.
  std::vector<std::vector<const Absence*>> absences_;
  /// By activity.
  std::vector<double> overrunDays_;
};

}  // namespace unslip
