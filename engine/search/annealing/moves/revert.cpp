#include "search/annealing/moves/moves.hpp"
#include "search/home.hpp"

namespace unslip::moves {

bool revert(Workbench& bench, ActivityId activity) {
  if (bench.permissions().isKept(activity)) return false;
  Change home;
  int homes = 0;
  anyHome(bench.draft(), activity, [&](PersonId person, ActivityId after) {
    if (bench.random().below(++homes) == 0) home = {activity, person, after};
    return false;
  });
  return bench.move(activity, home.to, home.after);
}

}  // namespace unslip::moves
