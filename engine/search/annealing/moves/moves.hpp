#pragma once

#include "search/annealing/move_evaluator.hpp"

/// Each move edits the evaluator's queues, and returns whether the step is worth timing.
namespace unslip::moves {

/// Puts a seat into a promising place.
bool relocate(MoveEvaluator& evaluator, SeatId seat);

/// Puts a seat into the place of another, and finds that one a new place.
bool eject(MoveEvaluator& evaluator, SeatId seat);

/// Takes a change back.
bool revert(MoveEvaluator& evaluator, SeatId seat);

/// Makes a change that paid on another rung.
bool recall(MoveEvaluator& evaluator, const Change& change);

}  // namespace unslip::moves
