#include "advice/short_search.hpp"

#include <algorithm>

#include "search/ladder.hpp"

namespace unslip {

namespace {

/// Each `advance` is a fixed amount of work, whatever an iteration costs. Very large portfolios get more of them,
/// since setting up a start takes a pass over all nodes.
constexpr int kLeastAdvances = 200;
constexpr int kNodesPerAdvance = 50;
/// The first worker scans the low rungs exactly, which does nothing for a proposal of more changes than this.
constexpr int kMostChangesWorthScanning = 20;

Rung lastOf(const Situation& situation, std::vector<Rung> rungs) {
  return rungs.empty() ? Rung{situation.forecast().delay, {}} : std::move(rungs.back());
}

}  // namespace

Rung searchBriefly(const Situation& situation, const Choices& choices, std::vector<Changes> startFrom,
                   std::uint64_t seed) {
  SearchOptions options;
  options.choices = choices;
  options.seed = seed;
  options.workers = 2;
  options.worker = !startFrom.empty() && countOf(startFrom.front()) > kMostChangesWorthScanning ? 1 : 0;
  options.startFrom = std::move(startFrom);
  const std::unique_ptr<Search> search = startSearch(situation, options);
  const int advances = std::max(kLeastAdvances, situation.network().size() / kNodesPerAdvance);
  for (int done = 0; done < advances && !search->done(); ++done) search->advance();
  return lastOf(situation, search->rungs());
}

Rung finishedRung(const Situation& situation, const Choices& choices, Rung rung) {
  Found found;
  found.rungs.push_back(std::move(rung));
  return lastOf(situation, makeLadder(situation, choices, found).rungs);
}

}  // namespace unslip
