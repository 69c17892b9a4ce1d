#pragma once

#include "support/rule_book.hpp"

namespace unslip::test {

/// Random changes that the portfolio allows, helpful or not, and the hard rule aside. They reach more corners than a
/// search's do.
Json allowedChanges(const book::RuleBook& rules, int seed);

/// Nothing if a change is not allowed, or if they close a cycle.
std::optional<book::Outcome> outcomeIfAllowed(const book::RuleBook& rules, const Json& changes);

}  // namespace unslip::test
