#pragma once

#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace unslip {

/// A fault in a portfolio, or a warning about it.
struct Problem {
  /// In the planner's words, such as `checkout/api`.
  std::string place;
  /// The value, the cause and the likely fix.
  std::string message;
  /// JSON Pointer to the field, or empty.
  std::string pointer;
};

/// A portfolio that cannot be scheduled. It holds at least one problem.
class PortfolioError : public std::runtime_error {
 public:
  explicit PortfolioError(std::vector<Problem> problems)
      : std::runtime_error(problems.front().place + ": " + problems.front().message), problems_(std::move(problems)) {}

  [[nodiscard]] const std::vector<Problem>& problems() const { return problems_; }

 private:
  std::vector<Problem> problems_;
};

}  // namespace unslip
