#include "search/ladder/ladder.hpp"

#include <algorithm>

#include "search/bounds/lower_bound.hpp"
#include "search/ladder/pareto_front.hpp"

namespace unslip {

namespace {

/// Few managers will make more changes than this, however well they pay.
constexpr int kMostRecommended = 10;
/// A change is worth its conversation if it recovers this share of what those first changes do on average.
constexpr double kWorthOfChange = 0.5;

/// Workers hand each other rungs, and report them back in orders of their own.
bool areSame(Changes one, Changes other) {
  if (one.size() != other.size()) return false;
  for (Changes* changes : {&one, &other}) {
    std::stable_sort(changes->begin(), changes->end(),
                     [](const Change& first, const Change& second) { return first.seat < second.seat; });
  }
  return one == other;
}

/// Times each rung from scratch, so that no fault in the incremental code can reach a result.
void checkAndMerge(const ProblemData& data, const Permissions& permissions, std::vector<Rung> found, Ladder& ladder) {
  std::stable_sort(found.begin(), found.end(), [](const Rung& one, const Rung& other) {
    return one.changes.size() != other.changes.size() ? one.changes.size() < other.changes.size()
                                                      : one.delay < other.delay;
  });
  ParetoFront merged(data.forecast().delay, permissions.maxChanges(), data.seatCount());
  for (int at = 0; at < countOf(found); ++at) {
    Changes changes = found[at].changes;
    if (!merged.wants(countOf(changes), found[at].delay) || (at > 0 && areSame(changes, found[at - 1].changes)))
      continue;
    const std::optional<Timetable> timetable = permissions.timeIfAllowed(changes);
    if (!timetable) {
      ++ladder.failed;
      continue;
    }
    sortByStart(data, changes, *timetable);
    const Upheaval upheaval = upheavalOf(data, changes, *timetable);
    merged.offer({timetable->delay, std::move(changes)}, upheaval);
  }
  ladder.rungs = merged.rungs();
}

std::optional<int> recommend(const std::vector<Rung>& rungs, double forecastDelay) {
  if (rungs.empty()) return std::nullopt;
  int last = 0;
  while (last + 1 < countOf(rungs) && countOf(rungs[last + 1].changes) <= kMostRecommended) ++last;
  const double price = kWorthOfChange * (forecastDelay - rungs[last].delay) / countOf(rungs[last].changes);
  // Being on time is worth a change or two more than the days alone.
  const auto cost = [&](const Rung& rung) {
    return rung.delay + price * (countOf(rung.changes) - (rung.delay == 0 ? 2 : 0));
  };
  int best = 0;
  for (int at = 1; at <= last; ++at) {
    if (cost(rungs[at]) < cost(rungs[best])) best = at;
  }
  return best;
}

}  // namespace

Ladder makeLadder(const ProblemData& data, const Choices& choices, const Found& found) {
  Ladder ladder;
  const double forecastDelay = data.forecast().delay;
  ladder.bestPossible = true;
  if (forecastDelay == 0) return ladder;

  const Permissions permissions(data, choices);
  checkAndMerge(data, permissions, found.rungs, ladder);
  ladder.recommended = recommend(ladder.rungs, forecastDelay);
  ladder.lowerBound = lowerBound(data);
  const double best = ladder.rungs.empty() ? forecastDelay : ladder.rungs.back().delay;
  // The proof was for the ladder with those rungs.
  const bool proved = found.proved && ladder.failed == 0;
  ladder.bestPossible = proved || permissions.movable().empty() || !isLess(ladder.lowerBound, best);
  UNSLIP_ASSERT(!isLess(best, ladder.lowerBound));
  if (proved && choices.empty()) ladder.lowerBound = best;
  return ladder;
}

}  // namespace unslip
