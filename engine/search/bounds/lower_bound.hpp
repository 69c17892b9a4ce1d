#pragma once

#include <vector>

#include "schedule/problem_data.hpp"

namespace unslip {

/// By deadline: the finish that its links allow if each activity had its quickest able person to itself.
std::vector<Day> earliestByLinks(const ProblemData& data);

/// A delay that no proposal can get under. It counts the links and the load on scarce skills.
double lowerBound(const ProblemData& data);

}  // namespace unslip
