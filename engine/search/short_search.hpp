#pragma once

#include <cstdint>
#include <vector>

#include "search/options.hpp"

namespace unslip {

/// The last rung of a search that is bounded by work, and takes about a tenth of a second on thousands of activities.
/// If nothing helps, it is the forecast: no changes.
Rung searchBriefly(const ProblemData& data, const Choices& choices, std::vector<Changes> startFrom, std::uint64_t seed);

}  // namespace unslip
