#include "search/ladder/restate.hpp"

#include <algorithm>

#include "model/increasing_run.hpp"

namespace unslip {

namespace {

/// Each try times the whole portfolio, and nobody strikes lines from a longer list than this.
constexpr int kMostStruckOut = 40;

/// Whether more of a person's own seats are still in the forecast's order than count as unchanged.
bool hasLongerRun(const Solution& solution, PersonId person) {
  IncreasingRun run;
  int unchanged = 0;
  for (SeatId id = solution.behind(person, kNone); id != kNone; id = solution.next(id)) {
    if (solution.data().network()[id].person != person) continue;
    unchanged += solution.isChanged(id) ? 0 : 1;
    run.add(solution.forecastRank(id));
  }
  return run.length() > unchanged;
}

}  // namespace

std::optional<Changes> restateReorderings(const Solution& solution, const Permissions& permissions,
                                          std::int64_t& effort) {
  const ProblemData& data = solution.data();
  const Changes changes = solution.changes();
  const auto reorders = [&](const Change& change) { return change.to == data.network()[change.seat].person; };
  const auto timeAll = [&](const Changes& list) {
    effort += 5 * data.network().size();
    return timeChanges(data, list);
  };
  const auto isAsGood = [&](const Changes& list, const std::optional<Timetable>& timetable) {
    return timetable && !isLess(solution.delay(), timetable->delay) && permissions.allow(list, *timetable);
  };

  // The same queues can often be reached by moving fewer seats past each other.
  const auto isRoundabout = [&](const Change& change) { return reorders(change) && hasLongerRun(solution, change.to); };
  if (std::any_of(changes.begin(), changes.end(), isRoundabout)) {
    const std::optional<Timetable> timetable = timeAll(changes);
    Changes fewest = timetable ? permissions.changesFor(*timetable) : changes;
    if (fewest.size() < changes.size() && isAsGood(fewest, timetable)) return fewest;
  }
  // Where changes follow one that stays in its queue, striking that one from the list takes them along.
  for (int at = 0; at < countOf(changes) && countOf(changes) <= kMostStruckOut; ++at) {
    const auto follows = [&](const Change& change) { return change.after == changes[at].seat; };
    if (!reorders(changes[at]) || std::none_of(changes.begin(), changes.end(), follows)) continue;
    Changes rest = changes;
    rest.erase(rest.begin() + at);
    if (isAsGood(rest, timeAll(rest))) return rest;
  }
  return std::nullopt;
}

}  // namespace unslip
