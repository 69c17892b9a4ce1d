#pragma once

#include <string>

#include "schedule/situation.hpp"
#include "search/ladder.hpp"

namespace unslip {

/// What is late, or that nothing is.
std::string forecastVerdict(const Situation& situation);

/// What is late, and what so many changes, which lead to this timetable, make of it.
std::string proposalVerdict(const Situation& situation, const Timetable& timetable, int changes);

/// The recommended rung's verdict, or why there is no rung. It claims no more than the ladder has proved.
std::string ladderVerdict(const Situation& situation, const Choices& choices, const Ladder& ladder);

/// The harm to a project that `finish` puts past its limit, such as "Search would be 3 working days late".
std::string harmTo(const Situation& situation, ProjectId project, Day finish);

}  // namespace unslip
