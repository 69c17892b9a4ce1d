#pragma once

#include <string>
#include <vector>

#include "json/names.hpp"
#include "json/reader/spelling.hpp"
#include "model/problem.hpp"

namespace unslip {

/// The problems and warnings of one file, gathered so that they can all be shown at once.
class Findings {
 public:
  /// Throws `PortfolioError` when there are too many to go on.
  void add(Problem problem);
  /// Counts a warning, and says whether to word it and `addWarning` it: one of each kind stands for all.
  [[nodiscard]] bool admitWarning(const std::string& kind);
  void addWarning(Problem warning) { warnings_.push_back(std::move(warning)); }

  /// Throws `PortfolioError` if there are problems.
  void insistOnNone() const;
  [[nodiscard]] std::vector<Problem> warnings() const;

  Speller& speller() { return speller_; }

 private:
  std::vector<Problem> problems_;
  std::vector<Problem> warnings_;
  Names warningKinds_;
  std::vector<int> warningCounts_;
  Speller speller_;
};

}  // namespace unslip
