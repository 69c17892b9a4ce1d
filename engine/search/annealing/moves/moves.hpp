#pragma once

#include "search/annealing/workbench.hpp"

/// Each move edits the workbench's queues, and returns whether the step is worth timing.
namespace unslip::moves {

/// Puts an activity into a promising place.
bool relocate(Workbench& bench, ActivityId activity);

/// Puts an activity into the place of another, and finds that one a new place.
bool eject(Workbench& bench, ActivityId activity);

/// Takes a change back.
bool revert(Workbench& bench, ActivityId activity);

/// Makes a change that paid on another rung.
bool recall(Workbench& bench, const Change& change);

}  // namespace unslip::moves
