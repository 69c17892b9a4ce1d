#include <algorithm>
#include <map>
#include <numeric>

#include "advice/remedies/remedy.hpp"
#include "advice/sorting.hpp"
#include "advice/wording.hpp"
#include "schedule/latest_dates.hpp"
#include "search/bounds/lower_bound.hpp"

namespace unslip {

namespace {

/// A third person who could learn the same skill tells a manager nothing new.
constexpr int kMostLearnersShown = 2;

/// Between equals, what costs a company least comes first.
int costRankOf(const RemedyIdea& idea) {
  if (idea.kind == RemedyIdea::Kind::Unlock) return 0;
  if (idea.kind == RemedyIdea::Kind::Learn) return 1;
  return idea.kind == RemedyIdea::Kind::Hire ? 2 : 2 + idea.days;
}

std::vector<int> rankingOf(const std::vector<Remedy>& remedies) {
  std::vector<int> order(remedies.size());
  std::iota(order.begin(), order.end(), 0);
  sortBy(order, [&](int at) { return costRankOf(remedies[at].idea); });
  sortBy(order, [&](int at) { return -remedies[at].recovers; });
  std::map<SkillId, int> learners;
  std::vector<int> ranking;
  for (const int at : order) {
    const RemedyIdea& idea = remedies[at].idea;
    if (idea.kind != RemedyIdea::Kind::Learn || ++learners[idea.skill] <= kMostLearnersShown) ranking.push_back(at);
  }
  return ranking;
}

/// The dates are the best proposal's: a promise needs a plan behind it, which a bound is not.
std::string describePromise(const ProblemData& data, const Timetable& best, const RemedySummary& summary) {
  constexpr int kMostPromised = 3;
  const Wording wording(data);
  std::vector<std::string> dates;
  dates.reserve(summary.earliest.size());
  for (const RemedySummary::Earliest& late : summary.earliest) {
    dates.push_back(wording.date(best.finish[late.deadline]) + " for " + wording.deadline(late.deadline));
  }
  if (countOf(dates) > kMostPromised) return "The best proposal's dates are the earliest that can be promised.";
  return (dates.size() == 1 ? "The earliest date that can be promised is "
                            : "The earliest dates that can be promised are ") +
         say::list(dates) + ".";
}

/// The bound by links counts on the people that there are. One with more time could get under it.
bool hasLateWorkForPartTimer(const ProblemData& data, const Timetable& timetable) {
  if (!data.sharesTime()) return false;
  const Seats& seats = data.seats();
  const std::vector<Steps> lateness = latenessIn(data, timetable, data.dues());
  for (SeatId seat = 0; seat < seats.size(); ++seat) {
    if (!data.network()[seat].isQueued() || lateness[seat] <= 0) continue;
    const Share capacity = seats.capacityOf(timetable.nodes[seat].person);
    if (capacity < bestRate(seats[seat], overdueClaim(seats[seat].load))) return true;
  }
  return false;
}

}  // namespace

RemedySummary summariseRemedies(const ProblemData& data, const std::vector<Remedy>& remedies, const Changes& best,
                                const Choices& choices) {
  const Timetable timetable = timeValidChanges(data, best);
  const std::vector<Day> earliest = earliestByLinks(data);
  RemedySummary summary{rankingOf(remedies), {}, ""};
  double daysLeft = 0;
  bool linksAreTheLimit = true;
  for (DeadlineId id = 0; id < data.deadlineCount(); ++id) {
    if (timetable.finish[id] <= data.due(id)) continue;
    summary.earliest.push_back({id, earliest[id]});
    daysLeft += data.delayOf(id, timetable.finish[id]);
    linksAreTheLimit = linksAreTheLimit && earliest[id] >= timetable.finish[id];
  }

  const bool isCapped = choices.maxChanges == countOf(best);
  if (summary.earliest.empty()) {
    summary.text = best.empty() ? "Nothing is late, so nothing needs fixing."
                                : "Reassignment is enough: with the best proposal, nothing is late.";
  } else if (summary.ranking.empty()) {
    summary.text =
        (linksAreTheLimit && !hasLateWorkForPartTimer(data, timetable)
             ? "More people would not help: the late work has to happen one step after another, "
               "and that chain of links is the limit. "
             : "The search found no new person, new skill, lifted lock or later due date that wins back more" +
                   std::string(isCapped ? " within your limit on changes. " : ". ")) +
        describePromise(data, timetable, summary);
  } else {
    const bool isWeighted = isLess(daysLeft, timetable.delay) || isLess(timetable.delay, daysLeft);
    summary.text =
        (best.empty() ? "The delay is " : "The best proposal still leaves ") + say::workingDays(daysLeft) +
        (best.empty() ? "" : " of delay") +
        (isWeighted ? ", or " + say::amount(timetable.delay) + " weighted by priority. " : ". ") +
        (summary.ranking.size() == 1 ? "This would win back more." : "Each of these would win back more on its own.");
  }
  if (!linksAreTheLimit && isCapped) {
    summary.text += " Allowing more than " + say::count(countOf(best), "change") + " may help" +
                    (summary.ranking.empty() ? "." : " too.");
  }
  return summary;
}

}  // namespace unslip
