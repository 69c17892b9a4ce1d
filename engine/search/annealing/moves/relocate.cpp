#include "search/annealing/moves/moves.hpp"

namespace unslip::moves {

bool relocate(Workbench& bench, ActivityId activity) {
  const Place place = bench.drawPlace(activity);
  return place.exists() && place.overshoot <= bench.toleratedOvershoot(activity) &&
         bench.move(activity, place.person, place.after);
}

}  // namespace unslip::moves
