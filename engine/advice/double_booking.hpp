#pragma once

#include <string>

#include "schedule/situation.hpp"

namespace unslip {

/// Who is booked twice, and what it costs that they do one thing at a time. Empty if nobody is.
std::string describeDoubleBooking(const Situation& situation);

}  // namespace unslip
