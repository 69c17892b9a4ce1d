#include "advice/key_people.hpp"

#include <algorithm>

#include "advice/short_search.hpp"
#include "advice/waits.hpp"
#include "advice/wording.hpp"
#include "model/sorting.hpp"

namespace unslip {

namespace {

constexpr Steps kAbsenceWork = 10 * kStepsPerDay;
constexpr int kChangesAgainstAbsence = 3;
/// The shortlist: those whose absence costs most, and then those whose work nobody else can take.
constexpr int kCostliestListed = 7;
constexpr int kMostKeyPeople = 10;
/// Each screening times the whole portfolio.
constexpr int kNodesTimesScreenings = 4'000'000;

/// Against the day by which each project is due, or ends if that is later.
std::vector<Steps> latenessAgainstLimits(const Situation& situation) {
  std::vector<Day> limits(situation.projectCount());
  for (ProjectId project = 0; project < countOf(limits); ++project) limits[project] = situation.limit(project);
  return latenessIn(situation, situation.forecast(), limits);
}

/// The first of a person's activities with least to spare, or `kNone`.
ActivityId tightestWorkOf(const Situation& situation, const std::vector<Steps>& lateness, PersonId person) {
  const std::vector<ActivityId>& queue = situation.queues()[person];
  const auto tightest = std::max_element(
      queue.begin(), queue.end(), [&](ActivityId one, ActivityId other) { return lateness[one] < lateness[other]; });
  return tightest == queue.end() ? kNone : *tightest;
}

}  // namespace

std::vector<PersonId> shortlistKeyPeople(const Situation& situation) {
  struct Candidate {
    PersonId person = kNone;
    ActivityId activity = kNone;
    double harm = 0;
  };
  const std::vector<Steps> lateness = latenessAgainstLimits(situation);
  std::vector<Candidate> candidates;
  for (PersonId person = 0; person < situation.personCount(); ++person) {
    const ActivityId activity = tightestWorkOf(situation, lateness, person);
    if (activity != kNone) candidates.push_back({person, activity, static_cast<double>(lateness[activity])});
  }
  const auto sortByHarm = [&] {
    stableSort(candidates, [](const Candidate& one, const Candidate& other) { return one.harm > other.harm; });
  };
  sortByHarm();
  candidates.resize(std::min(countOf(candidates), kNodesTimesScreenings / std::max(1, situation.network().size())));

  // Ten days away do much the same as ten days more of work, which needs no new calendar.
  Timetable timetable = situation.forecast();
  for (Candidate& candidate : candidates) {
    timetable.nodes[candidate.activity].work += kAbsenceWork;
    retime(situation, timetable);
    timetable.nodes[candidate.activity].work -= kAbsenceWork;
    candidate.harm = timetable.delay - situation.forecast().delay;
  }
  sortByHarm();

  std::vector<PersonId> people;
  for (const Candidate& candidate : candidates) {
    if (candidate.harm == 0 || countOf(people) == kMostKeyPeople) break;
    if (countOf(people) < kCostliestListed || situation.ablePeople(candidate.activity).size() == 1) {
      people.push_back(candidate.person);
    }
  }
  return people;
}

KeyPerson tryAbsence(const Situation& situation, PersonId person, std::uint64_t seed) {
  const ActivityId activity = tightestWorkOf(situation, latenessAgainstLimits(situation), person);
  const Day from = activity == kNone ? presentDay(situation) : dayOf(situation.forecast().nodes[activity].span.start);
  const DayRange days{from, dayOf(situation.calendars().portfolio().shift(morningOf(from), kAbsenceWork) - 1)};

  Portfolio portfolio = situation.portfolio();
  portfolio.news.absences.push_back({person, days});
  // With these deadlines all delay is added delay, and the changes cannot be spent on what was late before.
  for (ProjectId project = 0; project < situation.projectCount(); ++project) {
    portfolio.projects[project].deadline = situation.limit(project);
  }
  const Situation absent(std::move(portfolio));
  Choices few;
  few.maxChanges = kChangesAgainstAbsence;
  const Rung best = searchBriefly(absent, few, {}, seed);
  return {person, days, absent.forecast().delay, best.delay, countOf(best.changes)};
}

}  // namespace unslip
