#pragma once

#include <string>

#include "schedule/problem_data.hpp"

namespace unslip {

/// Who is booked twice, and what it costs that they cannot do both. Empty if nobody is.
std::string describeDoubleBooking(const ProblemData& data);

}  // namespace unslip
