#pragma once

#include <string>

#include "json/value.hpp"

namespace unslip::test {

/// The first way in which a result breaks the rules of docs/format.md, or "" if it keeps them all.
std::string breachOfRules(const Json& document, const Json& result);

}  // namespace unslip::test
