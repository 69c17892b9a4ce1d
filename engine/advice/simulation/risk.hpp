#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "schedule/problem_data.hpp"

namespace unslip {

struct DeadlineRisk {
  /// Of meeting the due date, from 0 to 1.
  double chance = 0;
  /// Four draws in five end by this day.
  Day safeDate = 0;
  /// The finish that 10%, 50% and 90% of the draws meet.
  std::array<Day, 3> range{};
};

/// 1,000, or fewer for a portfolio so large that those would take long.
int usualDraws(const ProblemData& data);

/// By deadline: how a timetable fares when its queues stay and its work takes a random time. A draw depends only on
/// the seed, its number and the activity, so every timetable meets the same luck.
std::vector<DeadlineRisk> simulate(const ProblemData& data, Timetable timetable, int draws, std::uint64_t seed);

/// What the simulation takes for granted.
std::string riskAssumption(const ProblemData& data, int draws);

struct RiskWarning {
  DeadlineId deadline = kNone;
  std::string text;
};

/// All that a proposal makes much less safe, the worst first.
std::vector<RiskWarning> riskWarnings(const ProblemData& data, const std::vector<DeadlineRisk>& forecast,
                                      const std::vector<DeadlineRisk>& proposal);

}  // namespace unslip
