#pragma once

#include <vector>

#include "model/calendars.hpp"
#include "model/portfolio.hpp"
#include "model/seats.hpp"

namespace unslip {

/// By person: their seats, in the order in which they join them.
using Queues = std::vector<std::vector<SeatId>>;

struct PlannedActivity {
  Span span;
  /// The latest of its project's start, its own `notBefore` and a `start` that acts as one.
  Time notBefore = kDistantPast;
  /// Its `start` is later than needed, and so acts as `notBefore`.
  bool heldByStart = false;
};

/// The dates before anything went wrong.
struct Plan {
  std::vector<PlannedActivity> activities;
  Queues queues;
  /// The order in which the activities were placed, each after all that it is linked to.
  std::vector<ActivityId> order;
  /// By project.
  std::vector<Day> finish;
};

/// Throws `PortfolioError` if the links form a cycle, or the plan runs past `kLastDay`.
Plan makePlan(const Portfolio& portfolio, const Calendars& calendars);

/// Throws `PortfolioError` if `end` is past `kLastDay`.
void insistOnHorizon(const Portfolio& portfolio, ActivityId activity, Time end);

}  // namespace unslip
