#pragma once

#include <string>

#include "schedule/problem_data.hpp"

namespace unslip {

/// Who divides their time between activities that catch up, when, and what it would cost if each needed all of them.
/// Empty if nobody does.
std::string describeStretch(const ProblemData& data);

}  // namespace unslip
