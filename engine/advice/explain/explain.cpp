#include "advice/explain/explain.hpp"

#include "advice/explain/shifts.hpp"
#include "advice/explain/verdict.hpp"
#include "advice/wording.hpp"
#include "search/bounds/lower_bound.hpp"

namespace unslip {

namespace {

std::string whyReordered(const ProblemData& data, const Wording& wording, const Timetable& timetable,
                         const Change& change) {
  const TimedNode& timed = timetable.nodes[change.seat];
  const Day was = dayOf(data.forecast().nodes[change.seat].span.start);
  const Day is = dayOf(timed.span.start);
  const ProjectId project = data.network()[change.seat].project;
  return wording.person(change.to) + " keeps it, and does it " +
         (timed.previous == kNone ? "first" : "right after " + wording.activity(timed.previous, project)) +
         (is == was ? "." : ": from " + wording.date(is) + " instead of " + wording.date(was) + ".");
}

std::string whyAble(const ProblemData& data, const Wording& wording, const Timetable& timetable, const Change& change) {
  const Node& node = data.network()[change.seat];
  if (change.to == node.person) return whyReordered(data, wording, timetable, change);
  const Activity& activity = data.portfolio().activities[change.seat];
  const TimedNode& timed = timetable.nodes[change.seat];

  const bool hasSkill = speedOf(data.portfolio().people[change.to], activity.skill).has_value();
  std::string text = wording.person(change.to) +
                     (hasSkill ? " has the skill " + wording.skill(activity.skill) : " is listed as able to do it") +
                     ", can start on " + wording.date(dayOf(timed.span.start)) + " and needs " +
                     say::workingDays(daysOf(timed.work));
  if (activity.handover > 0) text += " with the handover";

  const Span before = data.forecast().nodes[change.seat].span;
  const std::string own = wording.person(node.person);
  if (dayOf(before.start) > dayOf(timed.span.start)) {
    text += "; " + own + " would start on " + wording.date(dayOf(before.start));
    if (timed.work != node.work) text += " and need " + say::amount(daysOf(node.work));
  } else if (timed.work != node.work) {
    text += "; " + own + " would need " + say::amount(daysOf(node.work));
  }
  return text + ".";
}

}  // namespace

Explainer::Explainer(const ProblemData& data) : data_(data), earliest_(earliestByLinks(data)), appraiser_(data) {}

Explanation Explainer::explain(const Changes& changes, const Timetable& timetable) {
  const Wording wording(data_);
  const std::vector<Wait> waits = waitsIn(data_, timetable);
  std::vector<std::string> worths = appraiser_.worthOf(changes);
  std::vector<std::string> shifts = shiftsOf(data_, changes, timetable, waits);

  Explanation explanation{proposalVerdict(data_, timetable, countOf(changes)),
                          {},
                          lendersOf(data_, changes, timetable),
                          remainingChains(data_, timetable, waits, earliest_)};
  for (int at = 0; at < countOf(changes); ++at) {
    explanation.reasons.push_back(
        {whyAble(data_, wording, timetable, changes[at]), std::move(worths[at]), std::move(shifts[at])});
  }
  return explanation;
}

}  // namespace unslip
