#include "json/slices.hpp"

#include <chrono>

#include "json/write.hpp"

namespace unslip {

void advanceFor(Search& search, double milliseconds) {
  using Clock = std::chrono::steady_clock;
  const Clock::time_point began = Clock::now();
  while (!search.done() && !search.proved()) {
    search.advance();
    if (std::chrono::duration<double, std::milli>(Clock::now() - began).count() >= milliseconds) return;
  }
}

SlicedSearch::SlicedSearch(const OpenFile& file, const Request& options)
    : portfolio_(file.situation.portfolio()), search_(startSearch(file.situation, options.searchOptions())) {}

Json SlicedSearch::advance(const Request& request) {
  constexpr double kLongestSlice = 86'400'000;
  const double milliseconds = request["milliseconds"].number(0, kLongestSlice);
  for (const Rung& rung : request["adopt"].rungs()) search_->adopt(rung.changes);
  if (request["windDown"].flag()) search_->windDown();
  advanceFor(*search_, milliseconds);
  const bool hasNews = search_->revision() != reported_;
  const std::vector<Rung> rungs = hasNews ? search_->rungs() : std::vector<Rung>();
  reported_ = search_->revision();
  return Json::object({{"rungs", rungs.empty() ? Json() : rungsJson(portfolio_, rungs)},
                       {"done", search_->done()},
                       {"proved", search_->proved()},
                       {"movesPriced", search_->movesPriced()},
                       {"share", search_->share()}});
}

}  // namespace unslip
