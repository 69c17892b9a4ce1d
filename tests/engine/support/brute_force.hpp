#pragma once

#include <optional>
#include <vector>

#include "json/value.hpp"

namespace unslip::test {

/// A rung as its number of changes and its delay.
using Step = std::pair<int, double>;

/// Without the binary noise of a sum of weights.
Step stepOf(int changes, double delay);

/// The best ladder, from having the rule book time every list of changes that the file's rules and the options allow.
/// Nothing if there are more lists than `mostLists`. It knows neither `keep` nor `freezeDays`.
std::optional<std::vector<Step>> bruteForceLadder(const Json& document, const Json& options, double mostLists);

}  // namespace unslip::test
