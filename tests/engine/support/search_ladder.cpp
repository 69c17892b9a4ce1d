#include "support/search_ladder.hpp"

#include "session/slices.hpp"
#include "support/catch.hpp"

namespace unslip::test {

Ladder searchLadder(const ProblemData& data, const Choices& choices, int iterations) {
  SearchOptions options;
  options.choices = choices;
  options.iterations = iterations;
  Ladder ladder = makeLadder(data, choices, searchInTurn(data, options));
  REQUIRE(ladder.failed == 0);
  return ladder;
}

std::vector<Step> rungsOf(const Ladder& ladder) {
  std::vector<Step> steps;
  steps.reserve(ladder.rungs.size());
  for (const Rung& rung : ladder.rungs) steps.push_back(stepOf(countOf(rung.changes), rung.delay));
  return steps;
}

}  // namespace unslip::test
