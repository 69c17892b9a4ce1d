#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace unslip {

/// One quick pass before parsing, so that a file past a limit costs little time and no memory: it throws
/// `PortfolioError`. Returns how many items each array and object holds, in the order in which they open.
std::vector<std::uint32_t> measureJson(std::string_view text);

}  // namespace unslip
