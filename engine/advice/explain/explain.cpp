#include "advice/explain/explain.hpp"

#include "advice/explain/ability.hpp"
#include "advice/explain/shifts.hpp"
#include "advice/explain/verdict.hpp"
#include "search/bounds/lower_bound.hpp"

namespace unslip {

Explainer::Explainer(const ProblemData& data) : data_(data), earliest_(earliestByLinks(data)), appraiser_(data) {}

Explanation Explainer::explain(const Changes& changes, const Timetable& timetable) {
  const std::vector<Wait> waits = waitsIn(data_, timetable);
  std::vector<std::string> worths = appraiser_.worthOf(changes);
  std::vector<std::string> shifts = shiftsOf(data_, changes, timetable, waits);

  Explanation explanation{proposalVerdict(data_, timetable, countOf(changes)),
                          {},
                          lendersOf(data_, changes, timetable),
                          remainingChains(data_, timetable, waits, earliest_)};
  for (int at = 0; at < countOf(changes); ++at) {
    explanation.reasons.push_back(
        {whyAble(data_, timetable, changes[at]), std::move(worths[at]), std::move(shifts[at])});
  }
  return explanation;
}

}  // namespace unslip
