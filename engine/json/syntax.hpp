#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "model/problem.hpp"

namespace unslip {

/// One quick pass before parsing. Throws `PortfolioError` if the text is too long, too deep or has too many values.
/// Returns how many items each array and object holds, in the order in which they open.
std::vector<std::uint32_t> measureJson(std::string_view text);

/// Says in plain words why the parser stopped at this byte. `complaint` is the parser's own message.
Problem syntaxProblem(std::string_view text, std::size_t offset, std::string_view complaint);

}  // namespace unslip
