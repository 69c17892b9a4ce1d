#include "model/sorting.hpp"

#include <algorithm>
#include <numeric>

namespace unslip {

std::vector<std::int32_t> sortedPositions(std::int32_t count,
                                          const std::function<bool(std::int32_t, std::int32_t)>& isBefore) {
  std::vector<std::int32_t> positions(count);
  std::iota(positions.begin(), positions.end(), 0);
  std::stable_sort(positions.begin(), positions.end(),
                   [&](std::int32_t one, std::int32_t other) { return isBefore(one, other); });
  return positions;
}

}  // namespace unslip
