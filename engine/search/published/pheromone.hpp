#pragma once

#include <vector>

#include "model/portfolio.hpp"
#include "model/random.hpp"

namespace unslip {

/// A value for each pair of seat and person, at first 1. Only pairs that have had a deposit take up memory.
class Pheromone {
 public:
  explicit Pheromone(SeatId activities) : trails_(activities) {}

  [[nodiscard]] double on(SeatId seat, PersonId person) const;
  void deposit(SeatId seat, PersonId person, double amount);
  /// Multiplies every value by `1 - share`.
  void evaporate(double share);

  /// Roulette: each of these people in proportion to their value.
  [[nodiscard]] PersonId draw(SeatId seat, const std::vector<PersonId>& people, Random& random) const;

 private:
  struct Trail {
    PersonId person = kNone;
    double value = 0;
  };

  double untrodden_ = 1;
  std::vector<std::vector<Trail>> trails_;
};

}  // namespace unslip
