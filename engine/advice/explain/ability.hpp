#pragma once

#include <string>

#include "schedule/change.hpp"

namespace unslip {

/// Why a change's person can take the seat, when, and at what pace. `timetable` is the proposal's.
std::string whyAble(const ProblemData& data, const Timetable& timetable, const Change& change);

}  // namespace unslip
