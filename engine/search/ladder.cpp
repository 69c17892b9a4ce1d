#include "search/ladder.hpp"

#include <algorithm>

#include "search/front.hpp"
#include "search/lower_bound.hpp"
#include "search/prune.hpp"

namespace unslip {

namespace {

/// A change is worth its conversation if it recovers this share of what the whole ladder does.
constexpr double kWorthOfChange = 0.03;
/// Few managers will make more changes than this, however well they pay.
constexpr int kMostRecommended = 20;
/// Each try times the whole portfolio, and nobody strikes lines from a longer list than this.
constexpr int kMostStruckOut = 40;

class Finisher {
 public:
  Finisher(const Situation& situation, const Choices& choices)
      : situation_(situation), permissions_(situation, choices), draft_(situation) {}

  /// Pruning can free a place past 20 changes or fill one below, so it thins, prunes, and thins again.
  std::vector<Rung> finish(const std::vector<Rung>& found) {
    Front merged = emptyFront();
    for (const Rung& rung : found) {
      if (merged.wants(countOf(rung.changes), rung.delay) && loadIfAllowed(rung.changes)) {
        merged.offer(draft_, permissions_);
      }
    }
    Front pruned = emptyFront();
    for (const Rung& rung : merged.rungs()) {
      Rung tidy = tidied(rung.changes);
      pruned.offer(std::move(tidy), upheavalOf(draft_));
    }
    return pruned.rungs();
  }

  [[nodiscard]] bool nothingCanMove() const { return permissions_.movable().empty(); }

 private:
  [[nodiscard]] Front emptyFront() const { return {situation_.forecast().delay, permissions_.maxChanges()}; }

  [[nodiscard]] std::optional<Timetable> timeIfAllowed(const Changes& changes) const {
    std::optional<Timetable> timetable = timeChanges(situation_, changes);
    return timetable && permissions_.allow(changes, *timetable) ? timetable : std::nullopt;
  }

  bool loadIfAllowed(const Changes& changes) { return timeIfAllowed(changes) && draft_.load(changes); }

  /// Where changes follow one that moves within its own queue, striking that one from the list takes them along.
  bool strikeOneReordering(Changes& changes, double delay) const {
    for (int at = 0; at < countOf(changes) && countOf(changes) <= kMostStruckOut; ++at) {
      const ActivityId activity = changes[at].activity;
      if (changes[at].to != situation_.network()[activity].person) continue;
      const auto follows = [&](const Change& change) { return change.after == activity; };
      if (std::none_of(changes.begin(), changes.end(), follows)) continue;
      Changes rest = changes;
      rest.erase(rest.begin() + at);
      const std::optional<Timetable> timetable = timeIfAllowed(rest);
      if (!timetable || isLess(delay, timetable->delay)) continue;
      changes = std::move(rest);
      return true;
    }
    return false;
  }

  /// Leaves the draft at the rung that it returns, whose delay is timed from scratch.
  Rung tidied(Changes changes) {
    for (;;) {
      const std::optional<Timetable> timetable = timeChanges(situation_, changes);
      if (!timetable) return {situation_.forecast().delay, {}};
      changes = permissions_.changesFor(*timetable);
      draft_.load(changes);
      if (prune(draft_, permissions_)) {
        changes = draft_.changes();
      } else if (!strikeOneReordering(changes, timetable->delay)) {
        return {timetable->delay, std::move(changes)};
      }
    }
  }

  const Situation& situation_;
  Permissions permissions_;
  Draft draft_;
};

std::optional<int> recommend(const std::vector<Rung>& rungs, double forecastDelay) {
  if (rungs.empty()) return std::nullopt;
  const double price = kWorthOfChange * (forecastDelay - rungs.back().delay);
  // Being on time is worth a change or two more than the days alone.
  const auto cost = [&](const Rung& rung) {
    return rung.delay + price * (countOf(rung.changes) - (rung.delay == 0 ? 2 : 0));
  };
  int best = 0;
  for (int at = 1; at < countOf(rungs) && countOf(rungs[at].changes) <= kMostRecommended; ++at) {
    if (cost(rungs[at]) < cost(rungs[best])) best = at;
  }
  return best;
}

}  // namespace

Ladder makeLadder(const Situation& situation, const Choices& choices, const Found& found) {
  Ladder ladder;
  const double forecastDelay = situation.forecast().delay;
  ladder.bestPossible = true;
  if (forecastDelay == 0) return ladder;

  Finisher finisher(situation, choices);
  ladder.rungs = finisher.finish(found.rungs);
  ladder.recommended = recommend(ladder.rungs, forecastDelay);
  ladder.lowerBound = lowerBound(situation);
  const double best = ladder.rungs.empty() ? forecastDelay : ladder.rungs.back().delay;
  ladder.bestPossible = found.proved || finisher.nothingCanMove() || !isLess(ladder.lowerBound, best);
  if (found.proved && choices.empty()) ladder.lowerBound = best;
  return ladder;
}

}  // namespace unslip
