#pragma once

#include <string>
#include <vector>

#include "search/options.hpp"

namespace unslip {

struct Staffing {
  struct Assignment {
    ActivityId activity = kNone;
    PersonId person = kNone;
  };

  std::vector<Assignment> assignments;
  /// Projects without a deadline whose plan would end on another day. Their due date must be written as one.
  std::vector<ProjectId> dueToFix;
  /// Empty, unless the portfolio has agreed queues: the new work must then get its place in them.
  Queues queues;
  std::string text;
};

/// Gives each open activity that names a skill and has nobody to the able person who has most room for it on its
/// present dates. Durations and loads stay as they are. Of the choices, those count that rule out people or work.
Staffing planStaffing(const ProblemData& data, const Choices& choices);

}  // namespace unslip
