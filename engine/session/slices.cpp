#include "session/slices.hpp"

#include <algorithm>
#include <chrono>

#include "json/result.hpp"
#include "json/write.hpp"

namespace unslip {

namespace {

class Stopwatch {
 public:
  [[nodiscard]] double milliseconds() const {
    return std::chrono::duration<double, std::milli>(Clock::now() - began_).count();
  }

 private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point began_ = Clock::now();
};

/// Advances a search, at least once, until it is over or the watch shows so much.
void advanceUntil(Search& search, const Stopwatch& watch, double milliseconds) {
  while (!search.done()) {
    search.advance();
    if (watch.milliseconds() >= milliseconds) return;
  }
}

}  // namespace

Found searchInTurn(const ProblemData& data, SearchOptions options, double seconds) {
  constexpr double kShareBeforeWindDown = 0.9;
  const double milliseconds = seconds * 1000 / options.workers;
  Found found;
  for (options.worker = 0; options.worker < options.workers; ++options.worker) {
    const std::unique_ptr<Search> search = startSearch(data, options);
    const Stopwatch watch;
    if (!options.iterations) {
      advanceUntil(*search, watch, kShareBeforeWindDown * milliseconds);
      search->windDown();
    }
    advanceUntil(*search, watch, milliseconds);
    for (Rung& rung : search->rungs()) found.rungs.push_back(std::move(rung));
    found.proved = found.proved || search->proved();
  }
  return found;
}

double leastMillisecondsToInquire(const ProblemData& data) {
  constexpr double kNodesSetUpInMillisecond = 80;
  return data.network().size() / kNodesSetUpInMillisecond;
}

Inquiry inquireWithin(const ProblemData& data, const Choices& choices, const Found& found, std::uint64_t seed,
                      double milliseconds) {
  const Stopwatch watch;
  return inquire(data, choices, makeLadder(data, choices, found), seed,
                 [&] { return watch.milliseconds() / milliseconds; });
}

SlicedSearch::SlicedSearch(const OpenFile& file, const Request& options)
    : data_(file.data), search_(startSearch(file.data, options.searchOptions())) {}

Json SlicedSearch::advance(const Request& request) {
  constexpr double kLongestSlice = 86'400'000;
  const double milliseconds = request["milliseconds"].number(0, kLongestSlice);
  const Stopwatch watch;
  for (const Rung& rung : request["adopt"].rungs()) search_->adopt(rung.changes);
  if (request["windDown"].flag()) search_->windDown();
  const double adopted = watch.milliseconds();
  // However much there is to take in, half of the slice is for searching.
  advanceUntil(*search_, watch, std::max(milliseconds, adopted + milliseconds / 2));
  milliseconds_ += watch.milliseconds() - adopted;

  const bool hasNews = search_->revision() != reported_;
  const std::vector<Rung> rungs = hasNews ? search_->rungs() : std::vector<Rung>();
  reported_ = search_->revision();
  if (hasNews) effortOfResult_ = effortOfResult(data_, rungs);
  const double pace = milliseconds_ / static_cast<double>(std::max<std::int64_t>(1, search_->effort()));
  return Json::object({{"rungs", rungs.empty() ? Json() : rungsJson(data_, rungs)},
                       {"done", search_->done()},
                       {"proved", search_->proved()},
                       {"movesPriced", search_->movesPriced()},
                       {"share", search_->share()},
                       {"resultMilliseconds", pace * static_cast<double>(effortOfResult_)},
                       {"leastMillisecondsToAsk", leastMillisecondsToInquire(data_)}});
}

}  // namespace unslip
