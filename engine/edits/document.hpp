#pragma once

#include "json/value.hpp"
#include "schedule/problem_data.hpp"

/// What several edits do to a copy of an open file's document.
namespace unslip {

Json& editActivity(Json& document, const Portfolio& portfolio, ActivityId activity);

/// Gives a project that has no deadline this one, beside its other fields and not behind its long list of activities.
void fixDeadline(Json& document, ProjectId project, Day due);

/// Takes a name out of an object's list or table. One that is left empty goes too.
void dropEntry(Json& object, std::string_view key, const std::string& name);

/// A list of skills stays one for as long as all are `medium`.
void setSkillLevel(Json& person, const std::string& skill, const std::string& level);

void agreeQueue(Json& document, const ProblemData& data, PersonId person, const std::vector<SeatId>& queue);
/// Writes them as the people's agreed queues.
void agreeQueues(Json& document, const ProblemData& data, const Queues& queues);

}  // namespace unslip
