#pragma once

#include <cstdint>
#include <vector>

#include "model/portfolio.hpp"

namespace unslip {

/// What one bar asks of a person.
struct Demand {
  enum class Kind : std::uint8_t {
    /// Its load is only the most that it may get.
    Open,
    /// It gives way only where stated loads leave no room.
    Stated,
    /// It never gives way. Where such loads leave no room, the others are chosen as if they were not there.
    Fixed,
  };

  Span span;
  /// Its working time.
  Steps length = 1;
  Share load = kFullTime;
  Kind kind = Kind::Open;
};

/// Lowers loads until those that run at once fit the capacity, such that the sum of effort asked × log(load) is
/// greatest. Three equal bars get a third each, and a long one beside a short one nearly everything.
void shareFairly(std::vector<Demand>& demands, Share capacity);

}  // namespace unslip
