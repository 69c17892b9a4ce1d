#include "search/published/rules.hpp"

#include <optional>

namespace unslip {

AdaptiveRules::AdaptiveRules(const ProblemData& data)
    : planned_(data.network().size(), LatestDates::Kind::Likely), hopefulLateStart_(latestStartsAtBest(data)) {
  planned_.compute(Solution(data), data.dues());
}

void AdaptiveRules::narrow(const Walk& walk, const std::vector<Candidate>& candidates,
                           std::vector<PersonId>& people) const {
  people.assign(1, walk.assignee());
  PersonId firstHarmless = kNone;
  Time firstEnd = kDistantFuture;
  for (const Candidate candidate : candidates) {
    // Rule 1: nobody who would finish later than the assignee.
    const std::optional<Time> end = walk.endWith(candidate);
    if (!end || *end > walk.assigneeEnd()) continue;

    const SeatId next = walk.nextOf(candidate.person);
    if (next == kNone || *end <= planned_.endAheadOf(next)) {
      // Rule 2: of those whose own work can wait, the first to finish takes it.
      if (*end >= firstEnd) continue;
      firstHarmless = candidate.person;
      firstEnd = *end;
    } else if (*end <= endToBeFreeBy(hopefulLateStart_[next])) {
      // Rule 3: failing that, those whose own work could still be made up for join the draw.
      people.push_back(candidate.person);
    }
  }
  if (firstHarmless != kNone) people.assign(1, firstHarmless);
}

}  // namespace unslip
