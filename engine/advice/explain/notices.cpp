#include "advice/explain/notices.hpp"

#include <algorithm>
#include <set>

#include "advice/explain/double_booking.hpp"
#include "advice/explain/stretched.hpp"
#include "advice/simulation/as_planned.hpp"
#include "advice/wording.hpp"

namespace unslip {

namespace {

bool isWorkLeft(const Node& node) { return !node.isFinished() && node.work > 0; }

std::string noticeOfNoStatusDate(const ProblemData& data) {
  if (data.today() || data.forecast().delay == 0) return "";
  return "The portfolio has no status date (today's date), so a proposal may move work that is already in the past.";
}

std::string noticeOfNoProgress(const ProblemData& data) {
  const std::optional<Day> today = data.today();
  const std::vector<bool> hasProgress = projectsWithProgress(data);
  if (!today || std::count(hasProgress.begin(), hasProgress.end(), false) == 0) return "";
  std::set<ProjectId> projects;
  int overdue = 0;
  for (const ProgressMark& mark : progressAsPlanned(data, *today)) {
    const ProjectId project = data.network()[mark.activity].project;
    if (hasProgress[project] || data.activityOf(mark.activity).isMilestone()) continue;
    projects.insert(project);
    ++overdue;
  }
  if (overdue == 0) return "";

  const Wording wording(data);
  const bool anywhere = std::count(hasProgress.begin(), hasProgress.end(), true) > 0;
  return "No work " + (anywhere ? "in " + wording.projects(projects) + " " : "") +
         "is marked as started or finished, so " + say::activities(overdue) + " planned before " +
         wording.date(*today) + (overdue == 1 ? " starts" : " start") +
         " over on that day. That may show delay that is not real.";
}

std::string noticeOfUnstaffed(const ProblemData& data) {
  int open = 0;
  int unstaffed = 0;
  double days = 0;
  double unstaffedDays = 0;
  bool namesSkill = false;
  for (ActivityId id = 0; id < data.activityCount(); ++id) {
    const Node& node = data.network()[id];
    const bool holdsDates = node.person == kNone && data.portfolio().activities[id].locked.value_or(false);
    const bool needsNobody = node.elapsed || data.portfolio().activities[id].meeting;
    if (!isWorkLeft(node) || holdsDates || needsNobody) continue;
    ++open;
    days += daysOf(node.work);
    if (node.person != kNone) continue;
    ++unstaffed;
    unstaffedDays += daysOf(node.work);
    namesSkill = namesSkill || data.portfolio().activities[id].skill != kNone;
  }
  // A few deliveries and review boards have nobody on purpose.
  constexpr double kRemarkableShare = 0.2;
  if (unstaffed == 0 || (!namesSkill && unstaffedDays < kRemarkableShare * days)) return "";
  if (unstaffed == open) return "None of the open work has a person, so none of it can be reassigned.";
  const int percent = std::clamp(static_cast<int>(100 * unstaffedDays / days), 1, 99);
  return say::amount(unstaffed) + " of the " + say::amount(open) + " open activities (" + say::amount(percent) +
         "% of the work left) " + (unstaffed == 1 ? "has" : "have") + " nobody, and cannot be reassigned.";
}

std::string noticeOfGuessedSkills(const ProblemData& data) {
  std::vector<PersonId> guessed;
  for (PersonId person = 0; person < data.personCount(); ++person) {
    // Where the file says which skills are a guess, each change that rests on one says so.
    const Person& given = data.portfolio().people[person];
    if (given.skillsGuessed && given.guesses.empty()) guessed.push_back(person);
  }
  if (guessed.empty()) return "";
  return "The skills of " + Wording(data).people(guessed) +
         " are a guess. Check them, because they decide who may take whose work.";
}

std::string noticeOfNothingMovable(const ProblemData& data) {
  bool anyPerson = false;
  for (SeatId id = 0; id < data.seatCount(); ++id) {
    if (!data.isLocked(id)) return "";
    anyPerson = anyPerson || (isWorkLeft(data.network()[id]) && data.network()[id].person != kNone);
  }
  if (!anyPerson || data.forecast().delay == 0) return "";
  return "Nothing can move: every activity that has a person is finished, under way or locked.";
}

}  // namespace

std::vector<Notice> noticesOf(const ProblemData& data) {
  std::vector<Notice> notices{
      {"no-status-date", noticeOfNoStatusDate(data)},
      {"no-progress", noticeOfNoProgress(data)},
      {"double-booked", describeDoubleBooking(data)},
      {"unstaffed", noticeOfUnstaffed(data)},
      {"skills-guessed", noticeOfGuessedSkills(data)},
      {"nothing-can-move", noticeOfNothingMovable(data)},
      {"stretched", describeStretch(data)},
  };
  std::erase_if(notices, [](const Notice& notice) { return notice.text.empty(); });
  return notices;
}

}  // namespace unslip
