#pragma once

#include <cstdint>
#include <vector>

namespace unslip {

/// The integers with some stretches taken out, and the rest numbered anew. Days off are such stretches.
class Gaps {
 public:
  /// Covers [from, to).
  struct Stretch {
    std::int32_t from = 0;
    std::int32_t to = 0;

    bool operator<(const Stretch& other) const { return from != other.from ? from < other.from : to < other.to; }
  };

  Gaps() = default;
  /// The stretches may overlap, be empty and come in any order.
  explicit Gaps(std::vector<Stretch> stretches);

  /// The new number of the first integer from `value` on that is left.
  [[nodiscard]] std::int32_t rank(std::int32_t value) const;
  /// The integer whose new number is `rank`.
  [[nodiscard]] std::int32_t select(std::int32_t rank) const;

 private:
  struct Gap {
    std::int32_t to = 0;
    /// The new number of `to`.
    std::int32_t rank = 0;
  };

  std::vector<Gap> gaps_;
};

}  // namespace unslip
