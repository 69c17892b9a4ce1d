#pragma once

#include <cstdint>
#include <functional>
#include <tuple>
#include <vector>

#include "model/portfolio.hpp"

namespace unslip {

/// Hands out activities, each after all that it waits for, and otherwise the one with the least rank.
class Precedence {
 public:
  /// Compared from the first.
  using Rank = std::tuple<Time, std::int32_t, std::int32_t>;

  explicit Precedence(ActivityId size) : followers_(size), waitingFor_(size) {}

  void add(ActivityId first, ActivityId follower) {
    followers_[first].push_back(follower);
    ++waitingFor_[follower];
  }

  /// `rankOf` is asked once an activity waits for nothing more. What waits for a cycle is never visited.
  void walk(const std::function<Rank(ActivityId)>& rankOf, const std::function<void(ActivityId)>& visit) &&;

 private:
  std::vector<std::vector<ActivityId>> followers_;
  std::vector<int> waitingFor_;
};

}  // namespace unslip
