#include "search/search.hpp"

#include "search/auto_search.hpp"
#include "search/published/published.hpp"

namespace unslip {

std::unique_ptr<Search> startSearch(const Situation& situation, const SearchOptions& options) {
  if (options.strategy != Strategy::Auto) return startPublishedSearch(situation, options);
  return startAutoSearch(situation, options);
}

Found searchInTurn(const Situation& situation, SearchOptions options) {
  Found found;
  for (options.worker = 0; options.worker < options.workers; ++options.worker) {
    const std::unique_ptr<Search> search = startSearch(situation, options);
    while (!search->done()) search->advance();
    for (Rung& rung : search->rungs()) found.rungs.push_back(std::move(rung));
    found.proved = found.proved || search->proved();
  }
  return found;
}

}  // namespace unslip
