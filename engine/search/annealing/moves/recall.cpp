#include "search/annealing/moves/moves.hpp"

namespace unslip::moves {

bool recall(MoveEvaluator& evaluator, const Change& change) {
  const Solution& solution = evaluator.solution();
  const bool isThere = solution.person(change.seat) == change.to;
  if (isThere && (solution.isChanged(change.seat) || solution.previous(change.seat) == change.after)) return false;
  const bool hasLostItsPlace = change.after != kNone && solution.person(change.after) != change.to;
  return hasLostItsPlace ? relocate(evaluator, change.seat) : evaluator.move(change.seat, change.to, change.after);
}

}  // namespace unslip::moves
