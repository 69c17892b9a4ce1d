#pragma once

#include <string>
#include <vector>

#include "schedule/waits.hpp"

namespace unslip {

/// The activities, first to last, that hold a late finish where it is. A chain starts where its delay does.
struct LateChain {
  DeadlineId deadline = kNone;
  /// Where many very long chains overlap, each lists its first activity and only its last stretch.
  std::vector<ActivityId> activities;
  std::string text;
};

/// For all that is late in the forecast, projects first: how the news reaches its finish.
std::vector<LateChain> forecastChains(const ProblemData& data);

/// For all that a proposal leaves late: what holds it there. `earliest` is `earliestByLinks`.
std::vector<LateChain> remainingChains(const ProblemData& data, const Timetable& timetable,
                                       const std::vector<Wait>& waits, const std::vector<Day>& earliest);

}  // namespace unslip
