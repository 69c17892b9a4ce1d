#pragma once

#include <cstdint>
#include <limits>
#include <memory>

#include "advice/questions/questions.hpp"
#include "search/search.hpp"
#include "session/request.hpp"

/// Where the search meets the clock.
namespace unslip {

/// Runs the workers one after another, each until it is done or has had its share of the time.
Found searchInTurn(const ProblemData& data, SearchOptions options,
                   double seconds = std::numeric_limits<double>::infinity());

/// Setting up the search for questions cannot be cut short, so with no more time than this it is not begun.
double leastMillisecondsToInquire(const ProblemData& data);
/// The questions that can be found in so much time.
Inquiry inquireWithin(const ProblemData& data, const Choices& choices, const Found& found, std::uint64_t seed,
                      double milliseconds);

/// A search that runs a slice of time at each call, and reports between them.
class SlicedSearch {
 public:
  SlicedSearch(const OpenFile& file, const Request& options);

  /// The `continueSearch` method.
  Json advance(const Request& request);

 private:
  const ProblemData& data_;
  std::unique_ptr<Search> search_;
  std::int64_t reported_ = -1;
  std::int64_t effortOfResult_ = 0;
  /// Spent on the search's effort, and so a measure of this machine as it is loaded now.
  double milliseconds_ = 0;
};

}  // namespace unslip
