#include "search/annealing/moves/moves.hpp"

namespace unslip::moves {

bool recall(Workbench& bench, const Change& change) {
  const Draft& draft = bench.draft();
  const bool isThere = draft.person(change.activity) == change.to;
  if (isThere && (draft.isChanged(change.activity) || draft.previous(change.activity) == change.after)) return false;
  const bool hasLostItsPlace = change.after != kNone && draft.person(change.after) != change.to;
  return hasLostItsPlace ? relocate(bench, change.activity) : bench.move(change.activity, change.to, change.after);
}

}  // namespace unslip::moves
