#pragma once

#include <vector>

#include "model/random.hpp"
#include "search/solution/solution.hpp"

namespace unslip {

/// Fills `chain` with nodes that hold a deadline's finish where it is, from the last back to the first. Where there are
/// several such chains, it draws one. Unless time is shared, that finish cannot be sooner while none of them changes.
void traceChain(const Solution& solution, DeadlineId deadline, Random& random, std::vector<NodeId>& chain);

/// By node: whether it has any part in when something that is late ends. But for anomalies, moving any other seat
/// makes nothing less late. It stands in for a chain in shared time, where several nodes hold one together.
std::vector<bool> whatHoldsLateWork(const Solution& solution);

}  // namespace unslip
