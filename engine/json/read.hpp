#pragma once

#include <string_view>

#include "model/portfolio.hpp"
#include "model/problem.hpp"

namespace unslip {

/// Reads a portfolio file's UTF-8 text. Throws `PortfolioError` with all its problems.
Portfolio readPortfolio(std::string_view text);

}  // namespace unslip
