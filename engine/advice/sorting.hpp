#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "model/portfolio.hpp"

namespace unslip {

/// Lowest key first, and equals in the order that they had. Each key is worked out once.
template <typename Item>
void sortBy(std::vector<Item>& items, const auto& keyOf) {
  std::vector<std::pair<double, std::int32_t>> keys;
  keys.reserve(items.size());
  for (const Item& item : items) keys.emplace_back(static_cast<double>(keyOf(item)), countOf(keys));
  std::sort(keys.begin(), keys.end());
  std::vector<Item> sorted;
  sorted.reserve(items.size());
  for (const auto& key : keys) sorted.push_back(std::move(items[key.second]));
  items = std::move(sorted);
}

}  // namespace unslip
