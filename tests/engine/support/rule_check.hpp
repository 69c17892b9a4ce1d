#pragma once

#include <string>

#include "json/value.hpp"

namespace unslip::test {

/// The first way in which a result breaks the rules of docs/format.md or the manager's, or "" if it keeps them all.
/// `options` are those of its search.
std::string breachOfRules(const Json& document, const Json& result, const Json& options = {});

/// The first way in which a forecast differs from the dates that these changes lead to, or "". With changes it is the
/// forecast of the accepted file.
std::string breachOfDates(const Json& document, const Json& changes, const Json& forecast);

}  // namespace unslip::test
