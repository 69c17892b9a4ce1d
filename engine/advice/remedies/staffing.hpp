#pragma once

#include <map>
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

/// Lists of people, and for each activity that is to be staffed the list from which to choose.
struct Shortlists {
  std::vector<std::vector<PersonId>> lists;
  std::map<ActivityId, int> listOf;
};

/// The same for the candidates' activities alone, whatever the skills. Where the dates allow, it shares the work
/// evenly.
Staffing planStaffing(const ProblemData& data, const Choices& choices, const Shortlists& candidates);

}  // namespace unslip
