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

  /// It has slipped, or its people put in more than their loads so that it does not.
  [[nodiscard]] bool isStrained(NodeId node) const;

  struct Setback {
    /// A sentence without its full stop, or nothing if the activity only inherits its delay.
    std::string text;
    /// Set if that is all that it tells of.
    const Absence* absence = nullptr;
  };

  [[nodiscard]] Setback describe(ActivityId activity, const Wait& wait, ProjectId about) const;
  /// Such a sentence on the first of its people who gives it less than it asks for, if anyone does.
  [[nodiscard]] std::string describeShortfall(ActivityId activity, ProjectId about) const;

 private:
  [[nodiscard]] std::string describeSeat(SeatId seat, ProjectId about) const;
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
