#pragma once

#include <string>
#include <string_view>

#include "model/problem.hpp"

namespace unslip {

/// Searches a portfolio file's text on the calling thread, and returns the result as JSON. `options` is a JSON object
/// of the library's search options, such as `{"time": 1, "maxChanges": 5}`; there is one worker unless it asks for
/// more. Throws `PortfolioError` for a bad file, and `std::invalid_argument` for bad options.
std::string solveJson(std::string_view portfolio, std::string_view options = "{}");

}  // namespace unslip
