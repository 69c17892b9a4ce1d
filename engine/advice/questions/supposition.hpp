#pragma once

#include <vector>

#include "advice/questions/likelihood.hpp"
#include "search/permissions.hpp"

namespace unslip {

/// What someone of this speed needs for another's activity, as its `durations` say it: never less than its own person.
Steps durationAtSpeed(const Portfolio& portfolio, const Activity& activity, double speed);

/// The portfolio as it would be if the manager said yes to every question that is worth asking. People, seats and the
/// forecast are those of the real one.
class Supposition {
 public:
  Supposition(const ProblemData& real, const Choices& choices, Likelihood& likelihood);
  Supposition(const Supposition&) = delete;
  Supposition& operator=(const Supposition&) = delete;
  ~Supposition() = default;

  [[nodiscard]] const ProblemData& data() const { return data_; }
  [[nodiscard]] const Choices& choices() const { return choices_; }
  [[nodiscard]] const Permissions& permissions() const { return permissions_; }
  /// Nothing that the manager could say yes to is left out.
  [[nodiscard]] bool isComplete() const { return isComplete_; }

  /// Only a yes would allow it.
  [[nodiscard]] bool needsYes(const Change& change) const { return !real_.mayTake(change.seat, change.to); }
  /// Without the changes that need a yes, but for those of these seats.
  [[nodiscard]] Changes needingOnly(const std::vector<SeatId>& seats, Changes changes) const;
  /// Those whom a yes would allow to take a seat.
  [[nodiscard]] std::vector<PersonId> candidatesFor(SeatId seat) const;

 private:
  Portfolio supposedPortfolio(Likelihood& likelihood);

  const ProblemData& real_;
  bool isComplete_ = true;
  Choices choices_;
  ProblemData data_;
  Permissions permissions_;
};

}  // namespace unslip
