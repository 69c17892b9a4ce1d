#pragma once

#include <cstdint>

#include "search/published/walk.hpp"

namespace unslip {

/// How a walk came out. Less is better, so every feasible walk is better than every other.
struct WalkScore {
  /// 0 if it is feasible, and otherwise more the further its projects are past the hard rule.
  std::int64_t breach = 0;
  double delay = 0;

  bool operator<(const WalkScore& other) const {
    return breach != other.breach ? breach < other.breach : delay < other.delay;
  }
};

/// What the strategies differ in: how they choose people, and what they learn from their walks.
class WalkMethod {
 public:
  WalkMethod() = default;
  WalkMethod(const WalkMethod&) = delete;
  WalkMethod& operator=(const WalkMethod&) = delete;
  virtual ~WalkMethod() = default;

  /// Who gets the walk's current seat.
  virtual PersonId choose(const Walk& walk) = 0;
  virtual void endWalk(const Walk& walk, WalkScore score) = 0;
  virtual void endGeneration() = 0;
};

}  // namespace unslip
