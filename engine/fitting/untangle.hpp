#pragma once

#include <vector>

#include "fitting/fitting.hpp"

namespace unslip {

/// The same activities, each after all that it is linked to, and each person's still in the order given. Where that
/// cannot be, because work waits for what comes later in its own people's queues, that link is dropped.
std::vector<ActivityId> untangle(Fitting& fitting, const std::vector<ActivityId>& order);

}  // namespace unslip
