#include "search/bounds/load_bound.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "schedule/workload.hpp"

namespace unslip {

namespace {

/// Looking for the skills that a crew covers stops after so many comparisons; the bound is then only weaker.
constexpr std::int64_t kMostCrewComparisons = 2'000'000;

struct Load {
  Effort work = 0;
  Time from = kDistantFuture;

  void add(const Load& other) {
    work += other.work;
    from = std::min(from, other.from);
  }
};

/// Some people, and by project the work that nobody else can do.
struct Crew {
  std::vector<PersonId> people;
  std::map<ProjectId, Load> loads;

  void add(const Crew& other) {
    for (const auto& [project, load] : other.loads) loads[project].add(load);
  }
};

bool needsOnlySkill(const ProblemData& data, SeatId id) {
  const Activity& activity = data.activityOf(id);
  const auto hasSkill = [&](PersonId person) {
    return speedOf(data.portfolio().people[person], activity.skill).has_value();
  };
  return hasSkill(activity.assignee) &&
         std::all_of(activity.durations.begin(), activity.durations.end(),
                     [&](const PersonalDuration& entry) { return hasSkill(entry.person); });
}

/// One crew for each person, for the holders of each skill, and for everyone who has or could have work.
std::vector<Crew> crewsOf(const ProblemData& data, const std::vector<Span>& earliest) {
  const int skills = countOf(data.portfolio().skills);
  std::vector<Crew> single(data.personCount());
  std::vector<Crew> skilled(skills);
  Crew everyone;
  for (PersonId person = 0; person < data.personCount(); ++person) {
    single[person].people = {person};
    everyone.people.push_back(person);
    for (const SeatId id : data.queues()[person]) {
      const Activity& activity = data.activityOf(id);
      const Load load{Effort{data.leastWork(id)} * data.seats()[id].load, earliest[id].start};
      everyone.loads[activity.project].add(load);
      // The others in a team can put in all of a seat's effort.
      if (data.seats().isInTeam(id)) continue;
      if (data.hasNoOtherTaker(id)) {
        single[person].loads[activity.project].add(load);
      } else if (needsOnlySkill(data, id)) {
        skilled[activity.skill].loads[activity.project].add(load);
      }
    }
  }
  for (SkillId skill = 0; skill < skills; ++skill) {
    skilled[skill].people = data.peopleWith(skill);
    std::sort(skilled[skill].people.begin(), skilled[skill].people.end());
  }

  std::vector<Crew> crews = skilled;
  std::int64_t comparisons = 0;
  for (SkillId skill = 0; skill < skills && comparisons < kMostCrewComparisons; ++skill) {
    Crew& crew = crews[skill];
    for (const PersonId person : crew.people) {
      crew.add(single[person]);
      comparisons += countOf(single[person].loads);
    }
    for (SkillId other = 0; other < skills && !crew.people.empty(); ++other) {
      const std::vector<PersonId>& holders = skilled[other].people;
      comparisons += 1 + countOf(holders);
      if (other == skill || !std::includes(crew.people.begin(), crew.people.end(), holders.begin(), holders.end()))
        continue;
      crew.add(skilled[other]);
      comparisons += countOf(skilled[other].loads);
    }
  }
  crews.insert(crews.end(), single.begin(), single.end());
  crews.push_back(everyone);
  return crews;
}

/// How much more than their own bounds a crew's projects are late together. The k-th of them to end has waited for
/// at least the k smallest loads, and at best it is the one that is due k-th.
double delayFromSharing(const ProblemData& data, const Crew& crew, const std::vector<Day>& finish) {
  std::vector<Effort> works;
  std::vector<Day> dues;
  Load done;
  double leastWeight = data.weight(crew.loads.begin()->first);
  std::int64_t apart = 0;
  for (const auto& [project, load] : crew.loads) {
    works.push_back(load.work);
    dues.push_back(data.due(project));
    done.from = std::min(done.from, load.from);
    leastWeight = std::min(leastWeight, data.weight(project));
    apart += data.delayOf(project, finish[project]);
  }
  std::sort(works.begin(), works.end());
  std::sort(dues.begin(), dues.end());
  std::int64_t together = 0;
  for (int at = 0; at < countOf(works); ++at) {
    done.work += works[at];
    const Day day = dayWhenDone(data, crew.people, done.work, done.from, dues[at]);
    together += data.calendars().portfolio().workdaysBetween(dues[at] + 1, day + 1);
  }
  return leastWeight * static_cast<double>(std::max<std::int64_t>(0, together - apart));
}

}  // namespace

double loadBound(const ProblemData& data, const std::vector<Span>& earliest, std::vector<Day> finish) {
  const std::vector<Crew> crews = crewsOf(data, earliest);
  for (const Crew& crew : crews) {
    for (const auto& [project, load] : crew.loads) {
      finish[project] = dayWhenDone(data, crew.people, load.work, load.from, finish[project]);
    }
  }
  double shared = 0;
  for (const Crew& crew : crews) {
    if (crew.loads.size() > 1) shared = std::max(shared, delayFromSharing(data, crew, finish));
  }
  return data.totalDelay(finish) + shared;
}

}  // namespace unslip
