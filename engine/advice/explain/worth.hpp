#pragma once

#include <string>
#include <vector>

#include "advice/wording.hpp"
#include "search/solution/solution.hpp"

namespace unslip {

/// Prices each change of a proposal by taking it out, and by making it alone.
class Appraiser {
 public:
  explicit Appraiser(const ProblemData& data);

  /// For each change: what the proposal loses without it, and whether it needs the others.
  std::vector<std::string> worthOf(const Changes& changes);

 private:
  [[nodiscard]] std::string appraise(const Changes& changes, int at, const std::vector<Day>& finish);
  [[nodiscard]] bool takeBack(SeatId seat);
  [[nodiscard]] std::string describeLoss(const std::vector<Day>& finish) const;
  [[nodiscard]] std::string needOfOthers(const Changes& changes, int at);

  const ProblemData& data_;
  Wording wording_;
  Solution proposal_;
  Solution forecast_;
};

}  // namespace unslip
