#include "advice/notices.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "advice/as_planned.hpp"
#include "advice/wording.hpp"
#include "model/sorting.hpp"
#include "schedule/timing.hpp"

namespace unslip {

namespace {

bool isWorkLeft(const Node& node) { return node.progress != Progress::Finished && node.work > 0; }

std::string noticeOfNoStatusDate(const Situation& situation) {
  if (situation.today() || situation.forecast().delay == 0) return "";
  return "The portfolio has no status date (today's date), so a proposal may move work that is already in the past.";
}

std::string noticeOfNoProgress(const Situation& situation) {
  const std::optional<Day> today = situation.today();
  const std::vector<bool> hasProgress = projectsWithProgress(situation);
  if (!today || std::count(hasProgress.begin(), hasProgress.end(), false) == 0) return "";
  std::set<ProjectId> projects;
  int overdue = 0;
  for (const ProgressMark& mark : progressAsPlanned(situation, *today)) {
    const ProjectId project = situation.network()[mark.activity].project;
    if (hasProgress[project] || !mark.started) continue;
    projects.insert(project);
    ++overdue;
  }
  if (overdue == 0) return "";

  const Wording wording(situation);
  std::vector<std::string> names;
  names.reserve(projects.size());
  for (const ProjectId project : projects) names.push_back(wording.project(project));
  const bool anywhere = std::count(hasProgress.begin(), hasProgress.end(), true) > 0;
  return "No work " + (anywhere ? "in " + say::list(names) + " " : "") + "is marked as started or finished, so " +
         say::activities(overdue) + " planned before " + wording.date(*today) + (overdue == 1 ? " starts" : " start") +
         " over on that day. That may show delay that is not real.";
}

/// By project: the finish if everyone could do any number of things at once.
std::vector<Day> finishUnlevelled(const Situation& situation) {
  const Portfolio& portfolio = situation.portfolio();
  std::vector<Day> finish;
  finish.reserve(portfolio.projects.size());
  for (const Project& project : portfolio.projects) finish.push_back(project.start);
  std::vector<Span> spans(portfolio.activities.size());
  for (const ActivityId id : situation.plan().order) {
    const Activity& activity = portfolio.activities[id];
    const Time notBefore = situation.plan().activities[id].notBefore;
    Bounds bounds{notBefore};
    if (activity.start && !activity.isMilestone()) bounds.start = std::max(notBefore, morningOf(*activity.start));
    for (const Link& link : activity.after)
      tighten(bounds, situation.calendars().portfolio(), link, spans[link.source]);
    spans[id] = place(situation.calendars().plannedOf(activity.person()), activity.duration, bounds);
    const Day last = activity.isMilestone() ? milestoneDay(spans[id].end, notBefore) : dayOf(spans[id].end - 1);
    finish[activity.project] = std::max(finish[activity.project], last);
  }
  return finish;
}

/// Work without a `start` is meant to queue up. Only work that is given the same dates is booked twice.
std::string noticeOfDoubleBooking(const Situation& situation) {
  const std::vector<Activity>& activities = situation.portfolio().activities;
  const Wording wording(situation);
  std::map<PersonId, int> clashes;
  ActivityId first = kNone;
  for (PersonId person = 0; person < situation.personCount(); ++person) {
    const Calendar& calendar = situation.calendars().plannedOf(person);
    // A start names a day, not an hour, so a day's work in several pieces is no clash.
    Steps bookedUntil = kDistantPast;
    for (const ActivityId id : situation.plan().queues[person]) {
      if (!activities[id].start) continue;
      const Steps from = calendar.worked(morningOf(*activities[id].start));
      const bool waited = situation.plan().activities[id].waitedFor != kNone;
      const bool clash = waited && bookedUntil >= from + kStepsPerDay;
      if (clash && isWorkLeft(situation.network()[id])) {
        ++clashes[person];
        if (first == kNone) first = id;
      }
      bookedUntil = std::max(bookedUntil, from) + activities[id].duration;
    }
  }
  if (clashes.empty()) return "";

  std::vector<PersonId> people;
  people.reserve(clashes.size());
  for (const auto& entry : clashes) people.push_back(entry.first);
  stableSort(people, [&](PersonId one, PersonId other) { return clashes[one] > clashes[other]; });
  std::string text = wording.people(people) + (people.size() == 1 ? " is" : " are") + " booked twice in the plan";
  if (people.size() == 1 && clashes.begin()->second == 1) {
    text += ": " + wording.activity(first) + " has to wait for " +
            wording.activity(situation.plan().activities[first].waitedFor);
  }

  const std::vector<Day> unlevelled = finishUnlevelled(situation);
  std::vector<std::pair<int, ProjectId>> costs;
  for (ProjectId project = 0; project < situation.projectCount(); ++project) {
    const int days = situation.calendars().portfolio().workdaysBetween(unlevelled[project] + 1,
                                                                       situation.plan().finish[project] + 1);
    if (days > 0) costs.emplace_back(-days, project);
  }
  if (costs.empty()) return text + ". Doing one thing at a time moves no project's finish.";
  stableSort(costs);
  std::vector<std::string> parts;
  parts.reserve(costs.size());
  for (const auto& [days, project] : costs)
    parts.push_back(say::workingDays(-days) + " to " + wording.project(project));
  if (parts.size() > 3) parts = {parts[0], parts[1], "days to " + say::count(countOf(parts) - 2, "other project")};
  return text + ". Doing one thing at a time adds " + say::list(parts) + ".";
}

std::string noticeOfUnstaffed(const Situation& situation) {
  int open = 0;
  int unstaffed = 0;
  double days = 0;
  double unstaffedDays = 0;
  bool namesSkill = false;
  for (ActivityId id = 0; id < situation.activityCount(); ++id) {
    const Node& node = situation.network()[id];
    const bool holdsDates = node.person == kNone && situation.portfolio().activities[id].locked.value_or(false);
    if (!isWorkLeft(node) || holdsDates) continue;
    ++open;
    days += daysOf(node.work);
    if (node.person != kNone) continue;
    ++unstaffed;
    unstaffedDays += daysOf(node.work);
    namesSkill = namesSkill || situation.portfolio().activities[id].skill != kNone;
  }
  // A few deliveries and review boards have nobody on purpose.
  constexpr double kRemarkableShare = 0.2;
  if (unstaffed == 0 || (!namesSkill && unstaffedDays < kRemarkableShare * days)) return "";
  if (unstaffed == open) return "None of the open work has a person, so none of it can be reassigned.";
  const int percent = std::clamp(static_cast<int>(100 * unstaffedDays / days), 1, 99);
  return say::amount(unstaffed) + " of the " + say::amount(open) + " open activities (" + say::amount(percent) +
         "% of the work left) " + (unstaffed == 1 ? "has" : "have") + " nobody, and cannot be reassigned.";
}

std::string noticeOfGuessedSkills(const Situation& situation) {
  std::vector<PersonId> guessed;
  for (PersonId person = 0; person < situation.personCount(); ++person) {
    if (situation.portfolio().people[person].skillsGuessed) guessed.push_back(person);
  }
  if (guessed.empty()) return "";
  return "The skills of " + Wording(situation).people(guessed) +
         " are a guess. Check them, because they decide who may take whose work.";
}

std::string noticeOfNothingMovable(const Situation& situation) {
  bool anyPerson = false;
  for (ActivityId id = 0; id < situation.activityCount(); ++id) {
    if (!situation.isLocked(id)) return "";
    anyPerson = anyPerson || (isWorkLeft(situation.network()[id]) && situation.network()[id].person != kNone);
  }
  if (!anyPerson || situation.forecast().delay == 0) return "";
  return "Nothing can move: every activity that has a person is finished, under way or locked.";
}

}  // namespace

std::vector<Notice> noticesOf(const Situation& situation) {
  std::vector<Notice> notices{
      {"no-status-date", noticeOfNoStatusDate(situation)},  {"no-progress", noticeOfNoProgress(situation)},
      {"double-booked", noticeOfDoubleBooking(situation)},  {"unstaffed", noticeOfUnstaffed(situation)},
      {"skills-guessed", noticeOfGuessedSkills(situation)}, {"nothing-can-move", noticeOfNothingMovable(situation)},
  };
  std::erase_if(notices, [](const Notice& notice) { return notice.text.empty(); });
  return notices;
}

}  // namespace unslip
