#pragma once

#include <cstdint>
#include <vector>

#include "search/options.hpp"

namespace unslip {

/// The last rung of a search that is bounded by work, and takes about a tenth of a second on thousands of activities.
/// If nothing helps, it is the forecast: no changes. It may hold changes that it does not need.
Rung searchBriefly(const Situation& situation, const Choices& choices, std::vector<Changes> startFrom,
                   std::uint64_t seed);

/// The rung as a ladder would offer it: checked from scratch, and with no idle change.
Rung finishedRung(const Situation& situation, const Choices& choices, Rung rung);

}  // namespace unslip
