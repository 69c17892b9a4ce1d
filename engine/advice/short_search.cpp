#include "advice/short_search.hpp"

#include <algorithm>

#include "search/ladder.hpp"

namespace unslip {

Rung searchBriefly(const Situation& situation, const Choices& choices, std::vector<Changes> startFrom,
                   std::uint64_t seed) {
  // An iteration costs more as the portfolio grows.
  constexpr std::int64_t kMostIterations = 20'000;
  constexpr std::int64_t kLeastIterations = 1'000;
  constexpr std::int64_t kIterationsTimesNodes = 15'000'000;
  SearchOptions options;
  options.choices = choices;
  options.iterations =
      std::clamp(kIterationsTimesNodes / std::max(1, situation.network().size()), kLeastIterations, kMostIterations);
  options.seed = seed;
  options.startFrom = std::move(startFrom);

  Found found = searchInTurn(situation, std::move(options));
  if (!found.rungs.empty()) found.rungs.erase(found.rungs.begin(), found.rungs.end() - 1);
  Ladder ladder = makeLadder(situation, choices, found);
  return ladder.rungs.empty() ? Rung{situation.forecast().delay, {}} : std::move(ladder.rungs.back());
}

}  // namespace unslip
