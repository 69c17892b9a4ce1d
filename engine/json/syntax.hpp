#pragma once

#include <string>
#include <string_view>

#include "model/problem.hpp"

namespace unslip {

/// `line 3, column 14`
std::string lineAndColumn(std::string_view text, std::size_t offset);

/// Where the string that opens at `quote` closes, or the end of the text.
std::size_t closingQuote(std::string_view text, std::size_t quote);

/// Says in plain words why the parser stopped at this byte. `complaint` is the parser's own message.
Problem syntaxProblem(std::string_view text, std::size_t offset, std::string_view complaint);

}  // namespace unslip
