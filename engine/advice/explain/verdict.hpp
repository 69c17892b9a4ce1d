#pragma once

#include <string>

#include "advice/explain/lateness.hpp"
#include "search/ladder/ladder.hpp"

namespace unslip {

/// What is late, and what so many changes, which lead to this timetable, make of it.
std::string proposalVerdict(const ProblemData& data, const Timetable& timetable, int changes);

/// For a ladder with rungs that failed the final check.
std::string faultOf(const Ladder& ladder);

/// The recommended rung's verdict, or why there is no rung. It claims no more than the ladder has proved, and
/// says that this holds only for the known skills if `moreSkillsHelp`.
std::string ladderVerdict(const ProblemData& data, const Choices& choices, const Ladder& ladder,
                          bool moreSkillsHelp = false);

}  // namespace unslip
