#include "search/annealing/moves/moves.hpp"

namespace unslip::moves {

bool relocate(MoveEvaluator& evaluator, SeatId seat) {
  const Place place = evaluator.drawPlace(seat);
  return place.exists() && place.overshoot <= evaluator.toleratedOvershoot(seat) &&
         evaluator.move(seat, place.person, place.after);
}

}  // namespace unslip::moves
