#pragma once

#include <cstdint>
#include <optional>

#include "search/permissions.hpp"
#include "search/solution/solution.hpp"

namespace unslip {

/// A place in someone's queue, and how the solution stands with the seat in it.
struct Placing {
  Change change;
  /// A changed activity would start within the frozen days.
  bool thaws = false;
  /// The rest of the team would finish without this newcomer.
  bool missesIt = false;
  int breach = 0;
  double delay = 0;
  /// Steps by which it puts off work, summed. Delay is a maximum, so it often cannot tell two places apart.
  std::int64_t push = 0;

  [[nodiscard]] bool isBetterThan(const Placing& other) const;
};

/// The best of the first few sensible places in a person's queue. The seat must be removed and the solution
/// propagated, and both stay so. Nothing if each place closes a cycle.
std::optional<Placing> bestPlacing(Solution& solution, const Permissions& permissions, SeatId seat, PersonId person,
                                   int mostPlaces);

/// How many places each of so many tries can afford, if all of them are to take a fraction of a second.
int placesAffordable(const ProblemData& data, std::int64_t tries);

}  // namespace unslip
