#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "schedule/change.hpp"

namespace unslip {

/// A proposal without its dates.
struct Rung {
  double delay = 0;
  Changes changes;
};

struct Veto {
  SeatId seat = kNone;
  PersonId person = kNone;
};

/// What the manager has ruled in or out.
struct Choices {
  Changes keep;
  std::vector<Veto> notPerson;
  std::vector<SeatId> leaveAlone;
  std::vector<PersonId> doNotBorrow;
  std::vector<ProjectId> doNotBorrowFrom;
  int freezeDays = 0;
  std::optional<int> maxChanges;

  [[nodiscard]] bool empty() const {
    return keep.empty() && notPerson.empty() && leaveAlone.empty() && doNotBorrow.empty() && doNotBorrowFrom.empty() &&
           freezeDays == 0 && !maxChanges;
  }
};

enum class Strategy : std::uint8_t { Auto, AdaptiveAco, BasicAco, Genetic };

/// Ants and generations are the paper's. It gives no values for the rest.
struct PublishedSettings {
  int ants = 10;
  int generations = 50;
  double deposit = 1;
  double evaporation = 0.1;
  double crossoverRate = 0.8;
  double mutationRate = 0.01;
};

struct SearchOptions {
  Strategy strategy = Strategy::Auto;
  Choices choices;
  PublishedSettings published;
  /// For each worker: moves tried, or generations of a published strategy.
  std::optional<std::int64_t> iterations;
  std::uint64_t seed = 1;
  int worker = 0;
  int workers = 1;
  /// Earlier proposals to start from. Changes that no longer apply are skipped.
  std::vector<Changes> startFrom;
};

}  // namespace unslip
