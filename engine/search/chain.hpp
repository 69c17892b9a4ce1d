#pragma once

#include <vector>

#include "model/random.hpp"
#include "search/draft.hpp"

namespace unslip {

struct ChainStep {
  NodeId node = kNone;
  /// The chain goes on to the next in its queue, and not along a link.
  bool holdsQueue = false;
};

/// Fills `chain` with nodes that hold a project's finish where it is, from the last back to the first. The project
/// cannot end sooner unless one of them changes. Where there are several such chains, it draws one.
void traceChain(const Draft& draft, ProjectId project, Random& random, std::vector<ChainStep>& chain);

}  // namespace unslip
