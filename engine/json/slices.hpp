#pragma once

#include <cstdint>
#include <memory>

#include "json/request.hpp"
#include "search/search.hpp"

namespace unslip {

/// Advances a search, at least once, until it is over or the time is up.
void advanceFor(Search& search, double milliseconds);

/// A search that runs a slice of time at each call, and reports between them.
class SlicedSearch {
 public:
  SlicedSearch(const OpenFile& file, const Request& options);

  /// The `continueSearch` method.
  Json advance(const Request& request);

 private:
  const Portfolio& portfolio_;
  std::unique_ptr<Search> search_;
  std::int64_t reported_ = -1;
};

}  // namespace unslip
