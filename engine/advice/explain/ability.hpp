#pragma once

#include <optional>
#include <string>

#include "schedule/change.hpp"

namespace unslip {

/// Why a change's person can take the seat, when, and at what pace. `timetable` is the proposal's.
std::string whyAble(const ProblemData& data, const Timetable& timetable, const Change& change);

/// Nothing if the new person is known to be able.
std::optional<Guess> guessBehind(const ProblemData& data, const Change& change);
/// Such as "Omar has closed 4 “Billing” issues". It has no full stop.
std::string describeGuess(const ProblemData& data, PersonId person, const Guess& guess);

}  // namespace unslip
