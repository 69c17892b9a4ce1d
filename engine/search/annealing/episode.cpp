#include "search/annealing/episode.hpp"

#include <algorithm>

#include "search/tuning.hpp"

namespace unslip {

namespace {

/// A little past the rungs that a result lists one by one, since pruning from above finds many of those.
constexpr int kLowRungs = 24;

Changes changesWithin(const ParetoFront& front, const Scope& scope, int changes) {
  const ParetoFront::Entry* entry = front.entryWithin(changes);
  return entry == nullptr ? scope.base : entry->rung.changes;
}

Episode topEpisode(const ParetoFront& front, const Scope& scope, Random& random) {
  Episode episode;
  episode.from = changesWithin(front, scope, scope.maxChanges);
  episode.steps = static_cast<int>(tuning::kTopSteps + tuning::kTopStepsPerChange * countOf(episode.from));
  episode.price = tuning::kTopPriceDays * scope.day * (0.1 + random.unit());
  episode.temperature = tuning::kTopTemperatureDays * scope.day * (0.5 + random.unit());
  return episode;
}

/// From 2 to `most`; the one-change rung is settled by a scan.
int drawRung(int most, Random& random) {
  if (most > kLowRungs && !random.chance(tuning::kLowShare)) return random.between(kLowRungs, most);
  const double draw = random.unit();
  return 2 + static_cast<int>((std::clamp(most, 2, kLowRungs) - 1) * (draw + draw * draw) / 2);
}

Episode rungEpisode(const ParetoFront& front, const Scope& scope, int changes, Random& random) {
  const int reach = 1 + changes / 2;
  int start = changes;
  if (random.chance(tuning::kFreshShare)) {
    start = random.below(changes);
  } else if (random.chance(0.5)) {
    start += random.between(-reach, reach);
  }
  const double slope = (front.bestWithin(changes - reach) - front.bestWithin(changes + reach)) / (2 * reach);
  Episode episode;
  episode.from = changesWithin(front, scope, start);
  episode.changes = changes;
  episode.steps = static_cast<int>(tuning::kStepsPerChange * (std::min(changes, 2 * kLowRungs) + 3));
  episode.price = std::max(scope.day / 2, slope);
  episode.temperature = tuning::kTemperature * episode.price * (0.5 + random.unit());
  return episode;
}

Episode aimedEpisode(const ParetoFront& front, const Scope& scope, Random& random) {
  const ParetoFront::Entry* last = front.entryWithin(scope.maxChanges);
  const int top = last == nullptr ? 0 : countOf(last->rung.changes);
  const bool isAtBound = last != nullptr && !isLess(scope.lowerBound, last->rung.delay);
  if (!isAtBound && (last == nullptr || random.chance(tuning::kTopShare))) {
    const bool isCapNear = scope.maxChanges <= std::max(kLowRungs, 2 * top);
    return isCapNear && random.chance(0.8) ? rungEpisode(front, scope, std::max(1, scope.maxChanges), random)
                                           : topEpisode(front, scope, random);
  }
  return rungEpisode(front, scope, drawRung(isAtBound ? top - 1 : std::min(top + 1, scope.maxChanges), random), random);
}

}  // namespace

Episode drawEpisode(const ParetoFront& front, const Scope& scope, int fruitless, Random& random) {
  Episode episode = aimedEpisode(front, scope, random);
  const double stuck = std::min(1.0, fruitless / tuning::kEpisodesUntilStuck);
  if (random.chance(tuning::kReheatShare * (1 + stuck))) episode.temperature *= 1 + 3 * random.unit();
  if (!episode.from.empty() && random.chance(tuning::kBanShare * stuck)) {
    const Change& change = random.pick(episode.from);
    episode.ban = {change.seat, change.to};
  }
  return episode;
}

}  // namespace unslip
