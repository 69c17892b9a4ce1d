#pragma once

#include "model/random.hpp"
#include "search/front.hpp"

namespace unslip {

/// One short run of annealing, aimed at one rung. Its price and heat are in weighted days.
struct Episode {
  Changes from;
  /// The price of a change drifts so as to hold their number near this. `kNone` leaves it alone.
  int changes = kNone;
  int steps = 0;
  double price = 0;
  double heat = 0;
};

/// What the choice of an episode depends on, besides the front.
struct Scope {
  /// The least that any proposal holds: the kept changes.
  Changes base;
  int maxChanges = 0;
  double lowerBound = 0;
  /// The weight of a typical day of delay.
  double day = 1;
};

/// Picks a rung to work on, and a neighbouring one to grow or prune it from.
Episode drawEpisode(const Front& front, const Scope& scope, Random& random);

}  // namespace unslip
