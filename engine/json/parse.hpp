#pragma once

#include <optional>
#include <string_view>

#include "json/value.hpp"

namespace unslip {

/// Skips a byte-order mark. Throws `PortfolioError`, with line and column, for text that is not JSON or is past a
/// limit. An object keeps a key that is given twice.
Json parseJson(std::string_view text);

/// Nothing unless all of the text is one JSON number. One too large for a double is infinite.
std::optional<double> parseNumber(std::string_view text);

}  // namespace unslip
