#pragma once

#include <cstdint>
#include <vector>

#include "model/increasing_run.hpp"
#include "search/ladder/pareto_front.hpp"
#include "search/permissions.hpp"
#include "search/solution/solution.hpp"

namespace unslip {

/// Branch and bound over all sets of queues, in steps, for a small portfolio. It removes every movable seat and
/// inserts them one by one. Inserting one never lessens the delay or the changes, so a partial schedule that the front
/// already beats is given up.
class BranchAndBound {
 public:
  BranchAndBound(const ProblemData& data, const Permissions& permissions, ParetoFront& front);

  void advance();
  /// Then the front is the best ladder there is.
  [[nodiscard]] bool done() const { return levels_.empty(); }
  [[nodiscard]] std::int64_t effort() const { return solution_.effort() + effort_; }
  [[nodiscard]] std::int64_t movesPriced() const { return movesPriced_; }

 private:
  struct Level {
    Solution::Mark before;
    /// The places that are still to be tried, the last one first.
    Changes places;
    /// What the seats inserted before amount to.
    int changes = 0;
  };

  void openLevel(int changes);
  /// The fewest changes that a person's queue amounts to, or very many if it breaks a lock or a fence.
  int changesIn(PersonId person);
  void offerLeaf();

  const ProblemData& data_;
  const Permissions& permissions_;
  ParetoFront& front_;
  Solution solution_;
  Solution exact_;
  std::vector<SeatId> toInsert_;
  std::vector<Level> levels_;
  /// By seat: how many that cannot move stand ahead of it in the forecast.
  std::vector<int> fixedAhead_;
  IncreasingRun unchanged_;
  std::int64_t effort_ = 0;
  std::int64_t movesPriced_ = 0;
};

}  // namespace unslip
