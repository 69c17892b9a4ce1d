#pragma once

#include <string>
#include <vector>

#include "schedule/problem_data.hpp"

/// How late things are, in words.
namespace unslip {

/// The worst first.
std::vector<DeadlineId> lateInForecast(const ProblemData& data);

/// Not weighted: a manager counts days.
int daysLateIn(const ProblemData& data, const Timetable& timetable, const std::vector<DeadlineId>& deadlines);

/// What is late, or that nothing is.
std::string forecastVerdict(const ProblemData& data);

/// The harm to what `finish` puts past its limit, such as "Search would be 3 working days late".
std::string harmTo(const ProblemData& data, DeadlineId deadline, Day finish);

}  // namespace unslip
