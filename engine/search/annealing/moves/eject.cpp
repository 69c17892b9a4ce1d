#include "search/annealing/moves/moves.hpp"
#include "search/tuning.hpp"

namespace unslip::moves {

bool eject(Workbench& bench, ActivityId activity) {
  const Draft& draft = bench.draft();
  const Place place = bench.drawPlaceByEjecting(activity);
  const Steps tolerated = bench.toleratedOvershoot(activity);
  if (!place.exists() || place.overshoot > tolerated) return false;

  const ActivityId ejected = draft.behind(place.person, place.after);
  const PersonId vacated = draft.person(activity);
  const ActivityId vacatedAfter = draft.previous(activity);
  if (!bench.permissions().mayMove(ejected) || !bench.move(activity, place.person, place.after)) return false;

  if (draft.isChanged(ejected) && bench.random().chance(tuning::kEjectHomeShare)) return revert(bench, ejected);
  if (bench.random().chance(tuning::kEjectSwapShare) && bench.permissions().mayTake(ejected, vacated)) {
    return bench.move(ejected, vacated, vacatedAfter);
  }
  const Place second = bench.drawPlace(ejected);
  return second.exists() && second.overshoot <= tolerated && bench.move(ejected, second.person, second.after);
}

}  // namespace unslip::moves
