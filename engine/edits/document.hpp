#pragma once

#include "json/value.hpp"
#include "schedule/plan.hpp"

/// What several edits do to a copy of an open file's document.
namespace unslip {

Json& editActivity(Json& document, const Portfolio& portfolio, ActivityId activity);

/// Gives a project that has no deadline this one, beside its other fields and not behind its long list of activities.
void fixDeadline(Json& document, ProjectId project, Day due);

/// Writes them as the people's agreed queues.
void agreeQueues(Json& document, const Portfolio& portfolio, const Seats& seats, const Queues& queues);

}  // namespace unslip
