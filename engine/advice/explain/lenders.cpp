#include "advice/explain/lenders.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace unslip {

std::vector<Lender> lendersOf(const ProblemData& data, const Changes& changes, const Timetable& timetable) {
  const Network& network = data.network();
  const std::vector<Day>& forecastFinish = data.forecast().finish;
  std::map<PersonId, std::vector<SeatId>> taken;
  for (const Change& change : changes) {
    if (!timetable.nodes[change.seat].stay.isEmpty()) taken[change.to].push_back(change.seat);
  }

  std::map<ProjectId, std::vector<PersonId>> lent;
  for (const auto& [person, seats] : taken) {
    std::set<ProjectId> projects;
    for (const SeatId id : data.queues()[person]) projects.insert(network[id].project);
    for (const ProjectId project : projects) {
      const PersonId taker = person;
      const auto borrows = [&](SeatId id) {
        if (network[id].project == project) return false;
        if (timetable.finish[project] > forecastFinish[project]) return true;
        const TimedNode& timed = timetable.nodes[id];
        const Span span{std::max(timed.span.start, timed.stay.join), timed.span.end};
        return network[id].person != taker && dayOf(span.start) <= data.limit(project) &&
               span.end > morningOf(data.portfolio().projects[project].start);
      };
      if (std::any_of(seats.begin(), seats.end(), borrows)) lent[project].push_back(person);
    }
  }

  std::vector<Lender> lenders;
  lenders.reserve(lent.size());
  for (auto& [project, people] : lent) {
    lenders.push_back({project, std::move(people), data.slackOf(project, forecastFinish[project]),
                       data.slackOf(project, timetable.finish[project])});
  }
  sortBy(lenders, [](const Lender& lender) { return lender.slackAfter - lender.slackBefore; });
  return lenders;
}

}  // namespace unslip
