#pragma once

#include <cstdint>
#include <vector>

#include "search/draft.hpp"
#include "search/front.hpp"
#include "search/permissions.hpp"

namespace unslip {

/// Branch and bound over all sets of queues, in steps, for a small portfolio. It lifts every movable activity and
/// seats them one by one. Seating one never lessens the delay or the changes, so a partial schedule that the front
/// already beats is given up.
class Exhaustive {
 public:
  Exhaustive(const Situation& situation, const Permissions& permissions, Front& front);

  void advance();
  /// Then the front is the best ladder there is.
  [[nodiscard]] bool done() const { return levels_.empty(); }
  [[nodiscard]] std::int64_t effort() const { return draft_.effort() + effort_; }
  [[nodiscard]] std::int64_t movesPriced() const { return movesPriced_; }

 private:
  struct Level {
    Draft::Mark before;
    /// The places that are still to be tried, the last one first.
    Changes places;
    /// What the activities seated before amount to.
    int changes = 0;
  };

  void openLevel(int changes);
  /// The fewest changes that a person's queue amounts to, or very many if it breaks a lock or a fence.
  int changesIn(PersonId person);
  void offerLeaf();

  const Situation& situation_;
  const Permissions& permissions_;
  Front& front_;
  Draft draft_;
  Draft exact_;
  std::vector<ActivityId> toSeat_;
  std::vector<Level> levels_;
  /// By activity: how many that cannot move stand ahead of it in the forecast.
  std::vector<int> fixedAhead_;
  std::vector<int> runEnds_;
  std::int64_t effort_ = 0;
  std::int64_t movesPriced_ = 0;
};

}  // namespace unslip
