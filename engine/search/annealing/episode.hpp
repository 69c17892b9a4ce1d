#pragma once

#include "model/random.hpp"
#include "search/ladder/pareto_front.hpp"

namespace unslip {

/// One short run of annealing, aimed at one rung. Its price and temperature are in weighted days.
struct Episode {
  Changes from;
  /// The price of a change drifts so as to hold their number near this. `kNone` leaves it alone.
  int changes = kNone;
  /// One of those changes, which is taken back and may not be made again. Its seat is `kNone` if there is none.
  Veto ban;
  int steps = 0;
  double price = 0;
  double temperature = 0;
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

/// Picks a rung to work on, and a neighbouring one to grow or prune it from. The more episodes in a row have been
/// `fruitless`, the likelier it is to stray from what the ladder has settled on.
Episode drawEpisode(const ParetoFront& front, const Scope& scope, int fruitless, Random& random);

}  // namespace unslip
