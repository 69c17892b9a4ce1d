#pragma once

#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace unslip {

/// The positions from 0 to `count - 1`, sorted; equals keep their order.
std::vector<std::int32_t> sortedPositions(std::int32_t count,
                                          const std::function<bool(std::int32_t, std::int32_t)>& isBefore);

/// `std::stable_sort` for code outside the inner loops. All callers share one compiled sort, where each use of the
/// standard one adds 4 KB to the WebAssembly.
template <typename Item, typename IsBefore = std::less<>>
void stableSort(std::vector<Item>& items, IsBefore isBefore = {}) {
  const auto comparePositions = [&](std::int32_t one, std::int32_t other) {
    return isBefore(items[one], items[other]);
  };
  std::vector<std::int32_t> from = sortedPositions(static_cast<std::int32_t>(items.size()), comparePositions);
  for (std::int32_t first = 0; first < static_cast<std::int32_t>(from.size()); ++first) {
    // Each cycle of the permutation is walked once, and leaves its positions pointing at themselves.
    std::int32_t at = first;
    for (; from[at] != first; at = std::exchange(from[at], at)) std::swap(items[at], items[from[at]]);
    from[at] = at;
  }
}

}  // namespace unslip
