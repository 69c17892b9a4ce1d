#pragma once

#include <vector>

#include "search/ladder/ladder.hpp"
#include "support/brute_force.hpp"

namespace unslip::test {

/// The default search's ladder.
Ladder searchLadder(const ProblemData& data, const Choices& choices = {}, int iterations = 2000);

std::vector<Step> rungsOf(const Ladder& ladder);

}  // namespace unslip::test
