#pragma once

#include <cstdint>
#include <utility>

namespace unslip {

/// SplitMix64. The standard library's distributions differ between platforms; these draws do not.
class Random {
 public:
  /// Each stream of a seed is a sequence of its own.
  explicit Random(std::uint64_t seed, std::uint64_t stream = 0) : state_(mix(mix(seed) + stream)) {}

  std::uint64_t next() { return mix(state_ += 0x9e3779b97f4a7c15U); }

  /// From 0 to `count - 1`.
  std::int32_t below(std::int32_t count) {
    return static_cast<std::int32_t>(((next() >> 32U) * static_cast<std::uint64_t>(count)) >> 32U);
  }

  /// Both ends are included.
  std::int32_t between(std::int32_t least, std::int32_t most) { return least + below(most - least + 1); }

  /// From 0 to just under 1.
  double unit() { return static_cast<double>(static_cast<std::int64_t>(next() >> 11U)) * 0x1p-53; }

  bool chance(double probability) { return unit() < probability; }

  template <typename Items>
  const auto& pick(const Items& items) {
    return items[below(static_cast<std::int32_t>(items.size()))];
  }

  template <typename Items>
  void shuffle(Items& items) {
    for (auto left = static_cast<std::int32_t>(items.size()); left > 1; --left) {
      std::swap(items[left - 1], items[below(left)]);
    }
  }

 private:
  static std::uint64_t mix(std::uint64_t bits) {
    bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31U);
  }

  std::uint64_t state_;
};

}  // namespace unslip
