#pragma once

#include <string>
#include <vector>

#include "advice/waits.hpp"
#include "schedule/change.hpp"

namespace unslip {

/// For each change, whose work it pushes later than the forecast. Work counts against the nearest change that it
/// waits for, so none is counted twice.
std::vector<std::string> shiftsOf(const Situation& situation, const Changes& changes, const Timetable& timetable,
                                  const std::vector<Wait>& waits);

}  // namespace unslip
