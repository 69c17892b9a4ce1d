#pragma once

#include <cstdint>
#include <vector>

#include "model/random.hpp"
#include "search/permissions.hpp"
#include "search/solution/critical_chain.hpp"
#include "search/solution/solution.hpp"

namespace unslip {

/// Draws the seats that are worth moving: those on a chain that holds a project late. One that holds several
/// projects comes up that much more often.
class LateWork {
 public:
  LateWork(const Solution& solution, const Permissions& permissions, Random& random)
      : solution_(solution), permissions_(permissions), random_(random) {}

  /// `kNone` if the chain that it drew has nothing that may move.
  SeatId draw();
  /// Call this when the solution has changed.
  void forget() { drawsLeft_ = 0; }

  [[nodiscard]] std::int64_t effort() const { return effort_; }

 private:
  DeadlineId drawDeadline();

  const Solution& solution_;
  const Permissions& permissions_;
  Random& random_;
  std::vector<NodeId> chain_;
  int drawsLeft_ = 0;
  std::int64_t effort_ = 0;
};

}  // namespace unslip
