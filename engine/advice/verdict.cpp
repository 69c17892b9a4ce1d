#include "advice/verdict.hpp"

#include <algorithm>

#include "advice/wording.hpp"
#include "model/sorting.hpp"
#include "search/permissions.hpp"

namespace unslip {

namespace {

int forecastDelayOf(const Situation& situation, ProjectId project) {
  return situation.delayOf(project, situation.forecast().finish[project]);
}

/// The worst first.
std::vector<ProjectId> lateInForecast(const Situation& situation) {
  std::vector<ProjectId> late;
  for (ProjectId project = 0; project < situation.projectCount(); ++project) {
    if (forecastDelayOf(situation, project) > 0) late.push_back(project);
  }
  stableSort(late, [&](ProjectId one, ProjectId other) {
    return forecastDelayOf(situation, one) > forecastDelayOf(situation, other);
  });
  return late;
}

/// Not weighted: a manager counts days.
int daysLateIn(const Situation& situation, const Timetable& timetable, const std::vector<ProjectId>& projects) {
  int days = 0;
  for (const ProjectId project : projects) days += situation.delayOf(project, timetable.finish[project]);
  return days;
}

/// Follows "3 changes".
std::string effectOfChanges(const Situation& situation, const Timetable& timetable, int changes) {
  const auto verb = [&](const std::string& plural) { return changes == 1 ? plural + "s" : plural; };
  const std::vector<ProjectId> late = lateInForecast(situation);
  const int before = daysLateIn(situation, situation.forecast(), late);
  const int after = daysLateIn(situation, timetable, late);
  if (late.empty()) return changes == 1 ? "is not needed" : "are not needed";
  if (after >= before) return verb("win") + " nothing back";
  if (after == 0) {
    const std::string whom = late.size() == 2 ? "both" : "them all";
    return verb("bring") + " " + (late.size() == 1 ? "it" : whom) + " back on time";
  }

  const Wording wording(situation);
  std::vector<std::string> rescued;
  for (const ProjectId project : late) {
    if (timetable.finish[project] <= situation.due(project)) rescued.push_back(wording.project(project));
  }
  std::string won = verb("win") + " back " + say::amount(before - after) + " of those " +
                    (late.size() == 1 ? "" : say::amount(before) + " ") + "days";
  if (rescued.empty()) return won;
  const std::string whom = rescued.size() > 2 ? say::count(countOf(rescued), "project") : say::list(rescued);
  return won + " and " + verb("bring") + " " + whom + " back on time";
}

std::string whyNoRung(const Situation& situation, const Choices& choices, const Ladder& ladder) {
  if (situation.forecast().delay == 0) return "With a priority of 0 that counts for nothing, so no change is proposed.";
  if (Permissions(situation, {}).movable().empty()) return "Nothing can move: all open work is locked or has nobody.";
  const Permissions permissions(situation, choices);
  if (permissions.movable().empty() || permissions.maxChanges() == 0) return "Nothing can move within your rules.";
  const std::string scope = !choices.empty() ? " within your rules" : "";
  if (!ladder.bestPossible) return "The search found no reassignment that helps" + scope + ".";
  const bool othersCount = situation.projectCount() > 1 && ladder.lowerBound < situation.forecast().delay;
  return "Nothing helps" + scope + ": no reassignment wins back a day" +
         (othersCount ? " without making another project slip." : ".");
}

}  // namespace

std::string forecastVerdict(const Situation& situation) {
  constexpr int kMostNamed = 3;
  const Wording wording(situation);
  const std::vector<ProjectId> late = lateInForecast(situation);
  if (late.empty()) {
    const int projects = situation.projectCount();
    if (projects == 0) return "Nothing is late: there are no projects yet.";
    if (projects == 1) return "Nothing is late: " + wording.project(0) + " finishes by its due date.";
    return "Nothing is late: " + (projects == 2 ? "both" : "all " + say::amount(projects)) +
           " projects finish by their due dates.";
  }

  const std::string worst = wording.project(late.front());
  const int worstDelay = forecastDelayOf(situation, late.front());
  if (late.size() == 1) return worst + " is " + say::workingDays(worstDelay) + " late.";
  const std::string opening = say::amount(countOf(late)) + " projects are late";
  if (countOf(late) > kMostNamed) {
    return opening + " by " + say::workingDays(daysLateIn(situation, situation.forecast(), late)) + " in all, " +
           worst + " by " + say::amount(worstDelay) + ".";
  }
  std::vector<std::string> parts{worst + " by " + say::workingDays(worstDelay)};
  for (int at = 1; at < countOf(late); ++at) {
    parts.push_back(wording.project(late[at]) + " by " + say::amount(forecastDelayOf(situation, late[at])));
  }
  return opening + ": " + say::list(parts) + ".";
}

std::string proposalVerdict(const Situation& situation, const Timetable& timetable, int changes) {
  std::string text = forecastVerdict(situation);
  if (changes == 0) return text;
  text += " " + say::count(changes, "change") + " " + effectOfChanges(situation, timetable, changes);

  const std::vector<ProjectId> late = lateInForecast(situation);
  if (const ProjectId harmed = breachOfHardRule(situation, timetable); harmed != kNone) {
    return text + (timetable.delay < situation.forecast().delay ? ", but " : ", and ") +
           harmTo(situation, harmed, timetable.finish[harmed]) + ".";
  }
  text += !late.empty() && countOf(late) < situation.projectCount() ? ", and no other project slips." : ".";

  const auto isWeighted = [&](ProjectId project) { return situation.portfolio().projects[project].weight != 1; };
  if (timetable.delay > 0 && timetable.delay < situation.forecast().delay && late.size() > 1 &&
      std::any_of(late.begin(), late.end(), isWeighted)) {
    text += " Weighted by priority, the delay falls from " + say::amount(situation.forecast().delay) + " to " +
            say::amount(timetable.delay) + ".";
  }
  return text;
}

std::string ladderVerdict(const Situation& situation, const Choices& choices, const Ladder& ladder) {
  const std::vector<ProjectId> late = lateInForecast(situation);
  if (ladder.rungs.empty()) {
    return forecastVerdict(situation) + (late.empty() ? "" : " " + whyNoRung(situation, choices, ladder));
  }
  const Rung& best = ladder.rungs.back();
  const Rung& offered = ladder.recommended ? ladder.rungs[*ladder.recommended] : best;
  const auto timetableOf = [&](const Rung& rung) {
    return timeChanges(situation, rung.changes).value_or(situation.forecast());
  };
  std::string text = proposalVerdict(situation, timetableOf(offered), countOf(offered.changes));
  if (offered.delay == 0) return text;

  const std::string changes = say::count(countOf(best.changes), "change");
  const int left = daysLateIn(situation, timetableOf(best), late);
  if (left == 0) return text + " With " + changes + ", nothing is late.";
  if (!ladder.bestPossible) return text;
  const std::string scope = !choices.empty() && best.delay > ladder.lowerBound ? " within your rules" : "";
  if (&offered == &best) return text + " This is the best possible" + scope + ".";
  return text + " The best possible" + scope + " takes " + changes + " and leaves " + say::count(left, "day") + ".";
}

std::string harmTo(const Situation& situation, ProjectId project, Day finish) {
  const int before = forecastDelayOf(situation, project);
  const int added = std::max(1, situation.delayOf(project, finish) - before);
  return Wording(situation).project(project) + (before == 0 ? " would be " : " would end ") + say::workingDays(added) +
         (before == 0 ? " late" : " later than if nobody acted");
}

}  // namespace unslip
