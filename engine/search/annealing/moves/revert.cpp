#include "search/annealing/moves/moves.hpp"
#include "search/solution/home.hpp"

namespace unslip::moves {

bool revert(MoveEvaluator& evaluator, SeatId seat) {
  if (evaluator.permissions().isKept(seat)) return false;
  Change home;
  int homes = 0;
  anyHome(evaluator.solution(), seat, [&](PersonId person, SeatId after) {
    if (evaluator.random().below(++homes) == 0) home = {seat, person, after};
    return false;
  });
  return evaluator.move(seat, home.to, home.after);
}

}  // namespace unslip::moves
