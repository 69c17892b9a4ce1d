#include "advice/remedies/staffing.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include "advice/wording.hpp"
#include "schedule/diaries.hpp"
#include "schedule/node_timing.hpp"
#include "search/permissions.hpp"

namespace unslip {

namespace {

/// Without candidates, the skills say who is able.
bool wantsPerson(const ProblemData& data, ActivityId id, const Shortlists* candidates) {
  const Node& node = data.network()[id];
  const Activity& activity = data.portfolio().activities[id];
  const bool isAskedFor = candidates != nullptr ? candidates->listOf.contains(id) : activity.skill != kNone;
  return node.person == kNone && !node.isFinished() && node.work > 0 && isAskedFor &&
         !activity.locked.value_or(false) && !activity.meeting && !activity.elapsed;
}

/// Goes through the work in the order of the plan, so that each choice sees the delays of those before it.
std::vector<Staffing::Assignment> chooseStaff(const ProblemData& data, const Choices& choices,
                                              const Shortlists* candidates) {
  constexpr int kMostPeopleTried = 200;
  const Network& network = data.network();
  const Permissions permissions(data, choices);
  const std::set<SeatId> leftAlone(choices.leaveAlone.begin(), choices.leaveAlone.end());
  Diaries diaries(data);
  Team team;
  Timetable timetable = data.forecast();
  std::set<std::pair<PersonId, ProjectId>> teams;
  for (SeatId id = 0; id < data.seatCount(); ++id) teams.emplace(network[id].person, network[id].project);

  // The plan books work at the end of a queue, so never into a gap before what a candidate was given last.
  std::vector<Time> lastStart(data.personCount(), kDistantPast);

  std::vector<Staffing::Assignment> assignments;
  for (const ActivityId id : data.plan().order) {
    const Node& node = network[id];
    retimeNode(data, timetable, id, team);
    if (!wantsPerson(data, id, candidates) || leftAlone.contains(id)) continue;

    const Bounds bounds = TimetableView(data, timetable).linkBounds(id);
    Span& span = timetable.nodes[id].span;
    const Activity& activity = data.portfolio().activities[id];
    const Share load = activity.vacancy.load;
    const std::vector<PersonId>& able =
        candidates != nullptr ? candidates->lists[candidates->listOf.at(id)] : data.peopleWith(activity.skill);
    const auto fitFor = [&](PersonId person) {
      Bounds queued = bounds;
      if (candidates != nullptr) queued.start = std::max(bounds.start, lastStart[person]);
      return diaries.fit(person, node.work, load, queued);
    };
    // Least harm to the dates, then someone who knows the project (as all candidates count), then the least busy.
    std::tuple<std::int64_t, bool, std::int64_t, PersonId> best{0, false, 0, kNone};
    for (int at = 0; at < std::min(countOf(able), kMostPeopleTried); ++at) {
      const PersonId person = able[(assignments.size() * kMostPeopleTried + at) % able.size()];
      if (std::binary_search(activity.exclude.begin(), activity.exclude.end(), person)) continue;
      if (!permissions.isOpenTo(id, person)) continue;
      const Span fit = fitFor(person);
      const std::tuple rank{std::int64_t{std::max(0, fit.end - span.end)} + diaries.overlap(person, fit, load),
                            candidates == nullptr && !teams.contains({person, node.project}), diaries.booked(person),
                            person};
      if (std::get<3>(best) == kNone || rank < best) best = rank;
    }
    const PersonId chosen = std::get<3>(best);
    if (chosen == kNone) continue;
    span = fitFor(chosen);
    lastStart[chosen] = span.start;
    insistOnHorizon(data.portfolio(), id, span.end);
    diaries.book(chosen, span, load);
    teams.emplace(chosen, node.project);
    assignments.push_back({id, chosen});
  }
  return assignments;
}

/// All of them follow one order that the links allow, so they cannot form a cycle.
Queues queuesInForecastOrder(const ProblemData& data, const Portfolio& staffed) {
  const Solution byStart(data);
  Queues queues(data.personCount());
  for (const NodeId id : byStart.order()) {
    if (id >= data.activityCount() || data.network()[id].isFinished()) continue;
    const Activity& activity = staffed.activities[id];
    for (int at = 0; at < activity.seatCount(); ++at) queues[activity.seat(at).person].push_back(id);
  }
  return queues;
}

std::string describeDateCost(const ProblemData& before, const ProblemData& after) {
  int moved = 0;
  int mostDays = 0;
  DeadlineId worst = kNone;
  for (DeadlineId id = 0; id < before.deadlineCount(); ++id) {
    const int days = before.calendars().portfolio().workdaysBetween(before.forecast().finish[id] + 1,
                                                                    after.forecast().finish[id] + 1);
    moved += days > 0 ? 1 : 0;
    if (days > mostDays) std::tie(mostDays, worst) = std::pair(days, id);
  }
  const bool areProjects = !hasInnerDeadlines(before);
  if (moved == 0) return areProjects ? " No project ends later for it." : " Nothing that is due ends later for it.";
  const std::string others =
      areProjects ? say::count(moved - 1, "other project") : say::count(moved - 1, "other thing") + " with a due date";
  return (after.sharesTime() ? " People have only so much time, so " : " People do one thing at a time, so ") +
         Wording(before).deadline(worst) + " ends " + say::workingDays(mostDays) + " later" +
         (moved > 1 ? ", and " + others + " later too." : ".");
}

std::string describeUnstaffable(const ProblemData& staffed, const Choices& choices, const Shortlists* candidates) {
  const Wording wording(staffed);
  std::set<SkillId> skills;
  int left = 0;
  for (ActivityId id = 0; id < staffed.activityCount(); ++id) {
    if (!wantsPerson(staffed, id, candidates)) continue;
    ++left;
    skills.insert(staffed.portfolio().activities[id].skill);
  }
  if (left == 0) return "";
  return (choices.empty() ? "Nobody is able to take " : "Within your rules, nobody is able to take ") +
         say::activities(left) + (candidates != nullptr ? "" : " in need of " + wording.skills(skills)) + ".";
}

Staffing staffingAmong(const ProblemData& data, const Choices& choices, const Shortlists* candidates) {
  Staffing staffing{chooseStaff(data, choices, candidates), {}, {}, ""};
  if (staffing.assignments.empty()) {
    staffing.text = describeUnstaffable(data, choices, candidates);
    if (staffing.text.empty() && candidates != nullptr) staffing.text = "None of that work needs a person.";
    if (staffing.text.empty())
      staffing.text = std::string(data.portfolio().version > 1 ? "No work that needs a person and has none"
                                                               : "No activity without a person") +
                      " names a skill, so there is nothing to staff.";
    return staffing;
  }

  Portfolio portfolio = data.portfolio();
  std::set<PersonId> people;
  for (const auto& [activity, person] : staffing.assignments) {
    Activity& given = portfolio.activities[activity];
    given.assignee = person;
    given.load = given.vacancy.load;
    given.catchUpBy = given.vacancy.catchUpBy;
    people.insert(person);
  }
  const auto hasAgreed = [](const Person& person) { return !person.queue.empty(); };
  if (std::any_of(portfolio.people.begin(), portfolio.people.end(), hasAgreed)) {
    staffing.queues = queuesInForecastOrder(data, portfolio);
    for (PersonId person = 0; person < data.personCount(); ++person)
      portfolio.people[person].queue = staffing.queues[person];
  }
  const ProblemData staffed(std::move(portfolio));
  for (ProjectId project = 0; project < data.projectCount(); ++project) {
    if (staffed.due(project) != data.due(project)) staffing.dueToFix.push_back(project);
  }
  staffing.text = say::activities(countOf(staffing.assignments)) + " went to " + Wording(data).people(people) + "." +
                  describeDateCost(data, staffed);
  if (const std::string rest = describeUnstaffable(staffed, choices, candidates); !rest.empty())
    staffing.text += " " + rest;
  return staffing;
}

}  // namespace

Staffing planStaffing(const ProblemData& data, const Choices& choices) { return staffingAmong(data, choices, nullptr); }

Staffing planStaffing(const ProblemData& data, const Choices& choices, const Shortlists& candidates) {
  return staffingAmong(data, choices, &candidates);
}

}  // namespace unslip
