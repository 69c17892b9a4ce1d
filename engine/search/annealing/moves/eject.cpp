#include "search/annealing/moves/moves.hpp"
#include "search/tuning.hpp"

namespace unslip::moves {

bool eject(MoveEvaluator& evaluator, SeatId seat) {
  const Solution& solution = evaluator.solution();
  const Place place = evaluator.drawPlaceByEjecting(seat);
  const Steps tolerated = evaluator.toleratedOvershoot(seat);
  if (!place.exists() || place.overshoot > tolerated) return false;

  const SeatId ejected = solution.behind(place.person, place.after);
  const PersonId vacated = solution.person(seat);
  const SeatId vacatedAfter = solution.previous(seat);
  if (!evaluator.permissions().mayMove(ejected) || !evaluator.move(seat, place.person, place.after)) return false;

  if (solution.isChanged(ejected) && evaluator.random().chance(tuning::kEjectHomeShare))
    return revert(evaluator, ejected);
  if (evaluator.random().chance(tuning::kEjectSwapShare) && evaluator.permissions().mayTake(ejected, vacated)) {
    return evaluator.move(ejected, vacated, vacatedAfter);
  }
  const Place second = evaluator.drawPlace(ejected);
  return second.exists() && second.overshoot <= tolerated && evaluator.move(ejected, second.person, second.after);
}

}  // namespace unslip::moves
