#pragma once

#include <vector>

#include "model/portfolio.hpp"
#include "model/random.hpp"

namespace unslip {

/// A value for each pair of activity and person, at first 1. Only pairs that have had a deposit take up memory.
class Pheromone {
 public:
  explicit Pheromone(ActivityId activities) : trails_(activities) {}

  [[nodiscard]] double on(ActivityId activity, PersonId person) const;
  void deposit(ActivityId activity, PersonId person, double amount);
  /// Multiplies every value by `1 - share`.
  void evaporate(double share);

  /// Roulette: each of these people in proportion to their value.
  [[nodiscard]] PersonId draw(ActivityId activity, const std::vector<PersonId>& people, Random& random) const;

 private:
  struct Trail {
    PersonId person = kNone;
    double value = 0;
  };

  double untrodden_ = 1;
  std::vector<std::vector<Trail>> trails_;
};

}  // namespace unslip
