#pragma once

#include <cstdint>
#include <vector>

#include "search/bounds/loss_proof.hpp"
#include "search/ladder/pareto_front.hpp"
#include "search/permissions.hpp"
#include "search/solution/solution.hpp"

namespace unslip {

/// Turns a search's unpruned rungs into the ones that it reports, in which no change can be dropped without loss. That
/// takes a timing for each change, so it is done in steps during the search, and a stop costs nothing more.
class Pruner {
 public:
  /// A rung that comes out shorter goes back into `unpruned` too.
  Pruner(const ProblemData& data, const Permissions& permissions, ParetoFront& unpruned);

  void advance();
  [[nodiscard]] bool isIdle() const { return toCheck_.empty() && caughtUpAt_ == unpruned_.revision(); }
  /// Takes a propagated solution that another worker has pruned.
  void adopt(const Solution& solution) { share(solution); }

  [[nodiscard]] const ParetoFront& pruned() const { return pruned_; }
  [[nodiscard]] std::int64_t effort() const { return solution_.effort() + proof_.effort() + effort_; }

 private:
  [[nodiscard]] const ParetoFront::Entry* mostUrgent();
  void begin(const Changes& changes);
  bool dropIfIdle(SeatId seat);
  bool losesNothingBy(const Change& change);
  void share(const Solution& solution);

  const Permissions& permissions_;
  ParetoFront& unpruned_;
  ParetoFront pruned_;
  Solution solution_;
  LossProof proof_;
  std::int64_t caughtUpAt_ = 0;
  /// The revisions of the unpruned rungs that have been seen to.
  std::vector<std::int64_t> seen_;

  std::vector<SeatId> toCheck_;
  int next_ = 0;
  int checkedSinceDrop_ = 0;
  std::int64_t effort_ = 0;
};

}  // namespace unslip
