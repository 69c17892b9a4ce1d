#include "advice/explain/verdict.hpp"

#include <algorithm>

#include "advice/wording.hpp"
#include "search/permissions.hpp"

namespace unslip {

namespace {

int countAssumed(const ProblemData& data, const std::vector<DeadlineId>& deadlines) {
  const auto assumed = [&](DeadlineId deadline) { return isAssumed(data, deadline); };
  return static_cast<int>(std::count_if(deadlines.begin(), deadlines.end(), assumed));
}

std::string backInTime(const ProblemData& data, const std::vector<DeadlineId>& rescued) {
  const int assumed = countAssumed(data, rescued);
  if (assumed == 0) return " back on time";
  return assumed == countOf(rescued) ? " back on plan" : " back on time or on plan";
}

/// Follows "brings".
std::string describeRescue(const ProblemData& data, const std::vector<DeadlineId>& rescued) {
  if (rescued.size() > 2) {
    const bool areProjects = *std::max_element(rescued.begin(), rescued.end()) < data.projectCount();
    return say::amount(countOf(rescued)) + (areProjects ? " projects" : " deadlines") + backInTime(data, rescued);
  }
  const Wording wording(data);
  std::string last = wording.deadline(rescued.back()) + backInTime(data, {rescued.back()});
  if (rescued.size() == 1) return last;
  const bool areAlike = countAssumed(data, rescued) != 1;
  return wording.deadline(rescued.front()) + (areAlike ? "" : backInTime(data, {rescued.front()})) + " and " + last;
}

/// Follows "3 changes".
std::string effectOfChanges(const ProblemData& data, const Timetable& timetable, int changes) {
  const auto verb = [&](const std::string& plural) { return changes == 1 ? plural + "s" : plural; };
  const std::vector<DeadlineId> late = lateInForecast(data);
  const int before = daysLateIn(data, data.forecast(), late);
  const int after = daysLateIn(data, timetable, late);
  if (late.empty()) return changes == 1 ? "is not needed" : "are not needed";
  if (after >= before) return verb("win") + " nothing back";
  if (after == 0) {
    const int assumed = countAssumed(data, late);
    if (assumed > 0 && assumed < countOf(late)) return verb("win") + " all of those days back";
    const std::string whom = late.size() == 2 ? "both" : "them all";
    return verb("bring") + " " + (late.size() == 1 ? "it" : whom) + backInTime(data, late);
  }

  std::vector<DeadlineId> rescued;
  for (const DeadlineId deadline : late) {
    if (timetable.finish[deadline] <= data.due(deadline)) rescued.push_back(deadline);
  }
  const std::string won = verb("win") + " back " + say::amount(before - after) + " of those " +
                          (late.size() == 1 ? "" : say::amount(before) + " ") + "days";
  return won + (rescued.empty() ? "" : " and " + verb("bring") + " " + describeRescue(data, rescued));
}

std::string verdictOn(const ProblemData& data, const Rung& rung) {
  return proposalVerdict(data, timeValidChanges(data, rung.changes), countOf(rung.changes));
}

std::string whyNoRung(const ProblemData& data, const Choices& choices, const Ladder& ladder, bool moreSkillsHelp) {
  if (data.forecast().delay == 0) return "With a priority of 0 that counts for nothing, so no change is proposed.";
  if (Permissions(data, {}).movable().empty()) return "Nothing can move: all open work is locked or has nobody.";
  const Permissions permissions(data, choices);
  if (permissions.movable().empty() || permissions.maxChanges() == 0) return "Nothing can move within your rules.";
  const std::string scope = !choices.empty() ? " within your rules" : "";
  if (moreSkillsHelp) {
    return std::string("With the skills that are known, ") +
           (ladder.bestPossible ? "no reassignment helps" : "the search found no reassignment that helps") + scope +
           ".";
  }
  if (!ladder.bestPossible) return "The search found no reassignment that helps" + scope + ".";
  const bool othersCount = data.deadlineCount() > 1 && ladder.lowerBound < data.forecast().delay;
  const std::string other = hasInnerDeadlines(data) ? "harm to another deadline." : "making another project slip.";
  return "Nothing helps" + scope + ": no reassignment wins back a day" + (othersCount ? " without " + other : ".");
}

}  // namespace

std::string proposalVerdict(const ProblemData& data, const Timetable& timetable, int changes) {
  std::string text = forecastVerdict(data);
  if (changes == 0) return text;
  text += " " + say::count(changes, "change") + " " + effectOfChanges(data, timetable, changes);

  const std::vector<DeadlineId> late = lateInForecast(data);
  if (const DeadlineId harmed = breachOfHardRule(data, timetable); harmed != kNone) {
    return text + (timetable.delay < data.forecast().delay ? ", but " : ", and ") +
           harmTo(data, harmed, timetable.finish[harmed]) + ".";
  }
  const std::string restHolds =
      hasInnerDeadlines(data) ? ", and no other deadline is missed." : ", and no other project slips.";
  text += !late.empty() && countOf(late) < data.deadlineCount() ? restHolds : ".";

  const auto isWeighted = [&](DeadlineId deadline) { return data.weight(deadline) != 1; };
  if (timetable.delay > 0 && timetable.delay < data.forecast().delay && late.size() > 1 &&
      std::any_of(late.begin(), late.end(), isWeighted)) {
    text += " Weighted by priority, the delay falls from " + say::amount(data.forecast().delay) + " to " +
            say::amount(timetable.delay) + ".";
  }
  return text;
}

std::string faultOf(const Ladder& ladder) {
  return say::count(ladder.failed, "proposal") + " failed the final check against the rules, and " +
         (ladder.failed == 1 ? "is" : "are") + " left out.";
}

std::string ladderVerdict(const ProblemData& data, const Choices& choices, const Ladder& ladder, bool moreSkillsHelp) {
  const std::vector<DeadlineId> late = lateInForecast(data);
  if (ladder.failed > 0) {
    // Its claims of what is possible would rest on a search that has erred.
    const std::string best = ladder.rungs.empty() ? forecastVerdict(data) : verdictOn(data, ladder.offered());
    return best + " " + faultOf(ladder);
  }
  if (ladder.rungs.empty()) {
    return forecastVerdict(data) + (late.empty() ? "" : " " + whyNoRung(data, choices, ladder, moreSkillsHelp));
  }
  const Rung& best = ladder.rungs.back();
  const Rung& offered = ladder.offered();
  std::string text = verdictOn(data, offered);
  if (offered.delay == 0) return text;

  const std::string changes = say::count(countOf(best.changes), "change");
  const int left = daysLateIn(data, timeValidChanges(data, best.changes), late);
  const bool wasOnlyOffPlan = countAssumed(data, late) == countOf(late);
  if (left == 0) return text + " With " + changes + (wasOnlyOffPlan ? ", all is back on plan." : ", nothing is late.");
  if (!ladder.bestPossible) return text;
  const std::string scope =
      std::string(!choices.empty() && best.delay > ladder.lowerBound ? " within your rules" : "") +
      (moreSkillsHelp ? " with the skills that are known" : "");
  if (&offered == &best) return text + " This is the best possible" + scope + ".";
  return text + " The best possible" + scope + " takes " + changes + " and leaves " + say::count(left, "day") + ".";
}

}  // namespace unslip
