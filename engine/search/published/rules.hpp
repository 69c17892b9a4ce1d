#pragma once

#include <vector>

#include "schedule/latest_dates.hpp"
#include "search/published/candidates.hpp"
#include "search/published/walk.hpp"

namespace unslip {

/// The three rules by which the adaptive colony narrows the choice at a delayed seat.
class AdaptiveRules {
 public:
  explicit AdaptiveRules(const ProblemData& data);

  /// Fills `people` with those among whom the ant draws: never nobody, and often just one.
  void narrow(const Walk& walk, const std::vector<Candidate>& candidates, std::vector<PersonId>& people) const;

 private:
  /// By the critical path method: back from the due dates, through the links and the queues.
  LatestDates planned_;
  std::vector<Time> hopefulLateStart_;
};

}  // namespace unslip
