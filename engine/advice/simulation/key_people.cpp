#include "advice/simulation/key_people.hpp"

#include <algorithm>
#include <utility>

#include "advice/explain/shortfall.hpp"
#include "advice/sorting.hpp"
#include "schedule/latest_dates.hpp"
#include "search/short_search.hpp"

namespace unslip {

namespace {

constexpr Steps kAbsenceWork = 10 * kStepsPerDay;
constexpr int kChangesAgainstAbsence = 3;
/// The shortlist: those whose absence costs most, and then those whose work nobody else can take.
constexpr int kCostliestListed = 7;
constexpr int kMostKeyPeople = 10;
/// Each screening times the whole portfolio.
constexpr int kNodesTimesScreenings = 4'000'000;

/// The first with least to spare of the seats on which a person works, or `kNone`.
SeatId tightestWorkOf(const ProblemData& data, const std::vector<Steps>& lateness, PersonId person) {
  SeatId tightest = kNone;
  for (const SeatId seat : data.queues()[person]) {
    if (tightest != kNone && lateness[seat] <= lateness[tightest]) continue;
    if (shortfallOf(data, data.forecast(), seat).kind != Shortfall::Kind::MissesIt) tightest = seat;
  }
  return tightest;
}

/// The days at a seat's load that its person could put in during the absence.
Steps workLostOn(const ProblemData& data, SeatId seat) {
  const Seats::Entry& given = data.seats()[seat];
  return stepsAtRate(Effort{kAbsenceWork} * bestRate(given, data.seats().capacityOf(given.person)), given.load);
}

}  // namespace

std::vector<PersonId> shortlistKeyPeople(const ProblemData& data) {
  struct Candidate {
    PersonId person = kNone;
    SeatId seat = kNone;
    double harm = 0;
  };
  const std::vector<Steps> lateness = latenessIn(data, data.forecast(), data.limits());
  std::vector<Candidate> candidates;
  for (PersonId person = 0; person < data.personCount(); ++person) {
    const SeatId seat = tightestWorkOf(data, lateness, person);
    if (seat != kNone) candidates.push_back({person, seat, static_cast<double>(lateness[seat])});
  }
  const auto sortByHarm = [&] { sortBy(candidates, [](const Candidate& candidate) { return -candidate.harm; }); };
  sortByHarm();
  candidates.resize(std::min(countOf(candidates), kNodesTimesScreenings / std::max(1, data.network().size())));

  // Ten days away do much the same as ten days more of work, which needs no new calendar.
  Timetable timetable = data.forecast();
  for (Candidate& candidate : candidates) {
    Steps& work = timetable.nodes[candidate.seat].work;
    const Steps usual = std::exchange(work, work + workLostOn(data, candidate.seat));
    retime(data, timetable);
    work = usual;
    candidate.harm = timetable.delay - data.forecast().delay;
  }
  sortByHarm();

  std::vector<PersonId> people;
  for (const Candidate& candidate : candidates) {
    if (candidate.harm <= 0 || countOf(people) == kMostKeyPeople) break;
    if (countOf(people) < kCostliestListed || data.ablePeople(candidate.seat).size() == 1) {
      people.push_back(candidate.person);
    }
  }
  return people;
}

KeyPerson tryAbsence(const ProblemData& data, PersonId person, Choices choices, std::uint64_t seed) {
  const SeatId seat = tightestWorkOf(data, latenessIn(data, data.forecast(), data.limits()), person);
  const Day from = seat == kNone ? data.present() : firstDayOn(data, data.forecast(), seat);
  const DayRange days{from, dayOf(data.calendars().portfolio().shift(morningOf(from), kAbsenceWork) - 1)};

  Portfolio portfolio = data.portfolio();
  portfolio.news.absences.push_back({person, days});
  // With these deadlines all delay is added delay, and the changes cannot be spent on what was late before.
  for (DeadlineId id = 0; id < data.deadlineCount(); ++id)
    moveDeadline(portfolio, data.deadlines()[id], data.limit(id));
  const ProblemData absent(std::move(portfolio));
  choices.keep.clear();
  choices.maxChanges = std::min(kChangesAgainstAbsence, choices.maxChanges.value_or(kChangesAgainstAbsence));
  const Rung best = searchBriefly(absent, choices, {}, seed);
  return {person, days, absent.forecast().delay, best.delay, countOf(best.changes)};
}

}  // namespace unslip
