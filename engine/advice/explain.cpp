#include "advice/explain.hpp"

#include "advice/shifts.hpp"
#include "advice/verdict.hpp"
#include "advice/wording.hpp"
#include "search/lower_bound.hpp"

namespace unslip {

namespace {

std::string whyReordered(const Situation& situation, const Wording& wording, const Timetable& timetable,
                         const Change& change) {
  const TimedNode& timed = timetable.nodes[change.activity];
  const Day was = dayOf(situation.forecast().nodes[change.activity].span.start);
  const Day is = dayOf(timed.span.start);
  const ProjectId project = situation.network()[change.activity].project;
  return wording.person(change.to) + " keeps it, and does it " +
         (timed.previous == kNone ? "first" : "right after " + wording.activity(timed.previous, project)) +
         (is == was ? "." : ": from " + wording.date(is) + " instead of " + wording.date(was) + ".");
}

std::string whyAble(const Situation& situation, const Wording& wording, const Timetable& timetable,
                    const Change& change) {
  const Node& node = situation.network()[change.activity];
  if (change.to == node.person) return whyReordered(situation, wording, timetable, change);
  const Activity& activity = situation.portfolio().activities[change.activity];
  const TimedNode& timed = timetable.nodes[change.activity];

  const bool hasSkill = speedOf(situation.portfolio().people[change.to], activity.skill).has_value();
  std::string text = wording.person(change.to) +
                     (hasSkill ? " has the skill " + wording.skill(activity.skill) : " is listed as able to do it") +
                     ", can start on " + wording.date(dayOf(timed.span.start)) + " and needs " +
                     say::workingDays(daysOf(timed.work));
  if (activity.handover > 0) text += " with the handover";

  const Span before = situation.forecast().nodes[change.activity].span;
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

Explainer::Explainer(const Situation& situation)
    : situation_(situation), earliest_(earliestByLinks(situation)), appraiser_(situation) {}

Explanation Explainer::explain(const Changes& changes, const Timetable& timetable) {
  const Wording wording(situation_);
  const std::vector<Wait> waits = waitsIn(situation_, timetable);
  std::vector<std::string> worths = appraiser_.worthOf(changes);
  std::vector<std::string> shifts = shiftsOf(situation_, changes, timetable, waits);

  Explanation explanation{proposalVerdict(situation_, timetable, countOf(changes)),
                          {},
                          lendersOf(situation_, changes, timetable),
                          remainingChains(situation_, timetable, waits, earliest_)};
  for (int at = 0; at < countOf(changes); ++at) {
    explanation.reasons.push_back(
        {whyAble(situation_, wording, timetable, changes[at]), std::move(worths[at]), std::move(shifts[at])});
  }
  return explanation;
}

}  // namespace unslip
