#pragma once

#include <vector>

#include "model/random.hpp"
#include "search/solution/solution.hpp"

namespace unslip {

/// Fills `chain` with nodes that hold a deadline's finish where it is, from the last back to the first. Where there are
/// several such chains, it draws one. Unless time is shared, that finish cannot be sooner while none of them changes.
void traceChain(const Solution& solution, DeadlineId deadline, Random& random, std::vector<NodeId>& chain);

}  // namespace unslip
