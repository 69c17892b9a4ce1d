#pragma once

#include <vector>

#include "json/value.hpp"
#include "model/problem.hpp"
#include "search/options.hpp"

/// The small parts of answers, in the shapes of web/solver/result.ts.
namespace unslip {

Json dateJson(Day day);
/// Days, with just enough decimals to be read back as the same steps.
Json daysJson(Steps steps);
/// Their id, or null for `kNone`.
Json personJson(const Portfolio& portfolio, PersonId person);
/// `{ project, activity }`, or null for `kNone`.
Json refJson(const Portfolio& portfolio, ActivityId activity);
Json refsJson(const Portfolio& portfolio, const std::vector<ActivityId>& activities);
Json changeJson(const ProblemData& data, const Change& change);
Json problemsJson(const std::vector<Problem>& problems);

// These can be long, so they are written straight to text: they can only be dumped.
Json changesJson(const ProblemData& data, const Changes& changes);
Json rungJson(const ProblemData& data, const Rung& rung);
Json rungsJson(const ProblemData& data, const std::vector<Rung>& rungs);
/// The forecast's rows; or, given another timetable, its rows that differ from the forecast's.
Json activityRowsJson(const ProblemData& data, const Timetable& timetable);

/// `{ project }`, with `group` or `activity` for a deadline within it.
Json deadlineRefJson(const ProblemData& data, DeadlineId id);
/// Sets `projects`, and from version 2 on `deadlines`.
void addDueRows(Json& answer, const ProblemData& data, const Timetable& timetable);

}  // namespace unslip
