#include "search/auto_search.hpp"

#include <algorithm>
#include <optional>

#include "search/annealer.hpp"
#include "search/exhaustive.hpp"
#include "search/lower_bound.hpp"
#include "search/prune.hpp"
#include "search/polisher.hpp"
#include "search/tune.hpp"

namespace unslip {

namespace {

constexpr std::int64_t kEffortPerAdvance = 10'000;
constexpr int kMostActivitiesForExhaustive = 24;

class AutoSearch final : public Search {
 public:
  AutoSearch(const Situation& situation, const SearchOptions& options)
      : situation_(situation),
        iterations_(options.iterations),
        permissions_(situation, options.choices),
        front_(situation.forecast().delay, permissions_.maxChanges()),
        random_(options.seed, options.worker),
        annealer_(situation, permissions_, front_, random_),
        spare_(situation),
        lowerBound_(lowerBound(situation)) {
    base_ = loadLoosely({});
    front_.offer(spare_, permissions_);
    for (const Changes& changes : options.startFrom) adopt(changes);
    if (options.worker == 0) {
      scan_.emplace(situation, permissions_, front_);
      if (permissions_.kept().empty() && countOf(permissions_.movable()) <= kMostActivitiesForExhaustive)
        exhaustive_.emplace(situation, permissions_, front_);
    }
    const std::int64_t size = countOf(permissions_.movable());
    patience_ = 2000 + 40 * size * size;
  }

  void advance() override {
    const std::int64_t until = effort() + kEffortPerAdvance;
    while (!done() && effort() < until) {
      const bool annealing = !annealingDone();
      if (scan_ && (!scan_->hasScannedForecast() ? !annealing || scan_->effort() < annealer_.effort() : annealing && scan_->effort() < TUNE(POLISH, 0.3) * annealer_.effort() && !scan_->isIdle())) {
        scan_->advance();
      } else if (!annealing || (exhaustiveRuns() && exhaustive_->effort() < annealer_.effort())) {
        exhaustive_->advance();
      } else {
        anneal();
      }
      ++effort_;
    }
  }

  void adopt(const Changes& changes) override {
    loadLoosely(changes);
    front_.offer(spare_, permissions_);
  }

  [[nodiscard]] bool done() const override {
    return proved() || (annealingDone() && (!scan_ || scan_->hasScannedForecast()) && !exhaustiveRuns());
  }

  [[nodiscard]] bool proved() const override {
    if (permissions_.movable().empty() || permissions_.maxChanges() == 0 || (exhaustive_ && exhaustive_->done()))
      return true;
    if (!isLess(lowerBound_, situation_.forecast().delay)) return true;
    return scan_ && scan_->provedFirstRung() && (permissions_.maxChanges() == 1 || !isLess(lowerBound_, front_.bestWithin(2)));
  }

  [[nodiscard]] double share() const override {
    return iterations_ ? static_cast<double>(steps_) / static_cast<double>(std::max<std::int64_t>(1, *iterations_)) : 0;
  }
  [[nodiscard]] std::int64_t movesPriced() const override {
    return annealer_.movesPriced() + (scan_ ? scan_->movesPriced() : 0) +
           (exhaustive_ ? exhaustive_->movesPriced() : 0);
  }
  [[nodiscard]] std::vector<Rung> rungs() const override { return front_.rungs(); }
  [[nodiscard]] std::int64_t revision() const override { return front_.revision(); }

  [[nodiscard]] std::int64_t effort() const {
    return effort_ + annealer_.effort() + spare_.effort() + (scan_ ? scan_->effort() : 0) +
           (exhaustive_ ? exhaustive_->effort() : 0);
  }
  Annealer& annealer() { return annealer_; }
  std::int64_t scanEffort() { return scan_ ? scan_->effort() : 0; }

 private:
  [[nodiscard]] bool annealingDone() const {
    return (iterations_ && steps_ >= *iterations_) || steps_ - lastGain_ > std::max(patience_, 2 * lastGain_);
  }
  [[nodiscard]] bool exhaustiveRuns() const {
    const std::int64_t budget = countOf(permissions_.movable()) <= 10 ? 100'000'000 : 3'000'000;
    return exhaustive_ && !exhaustive_->done() && exhaustive_->effort() < budget;
  }

  Changes loadLoosely(const Changes& changes) {
    const auto isPermitted = [&](const Change& change) {
      return permissions_.mayMove(change.activity) && permissions_.mayTake(change.activity, change.to);
    };
    const auto sitsWell = [&](const Change& change) {
      return permissions_.maySit(spare_, change.activity, change.to, spare_.previous(change.activity));
    };
    const auto isHeld = [&](const Change& change) { return spare_.isChanged(change.activity); };
    if (std::all_of(changes.begin(), changes.end(), isPermitted) && spare_.load(changes) &&
        std::all_of(changes.begin(), changes.end(), sitsWell) &&
        std::all_of(permissions_.kept().begin(), permissions_.kept().end(), isHeld)) {
      return changes;
    }
    spare_.load({});
    Changes all = permissions_.kept();
    all.insert(all.end(), changes.begin(), changes.end());
    for (const Change& change : all) {
      if (!isPermitted(change)) continue;
      const auto tryAfter = [&](ActivityId after) {
        return after != change.activity && permissions_.maySit(spare_, change.activity, change.to, after) &&
               spare_.move(change.activity, change.to, after);
      };
      const bool isQueued =
          change.after == kNone || (spare_.person(change.after) == change.to &&
                                    situation_.network()[change.after].progress != Progress::Finished);
      if (!isQueued || !tryAfter(change.after)) {
        ActivityId after = kNone;
        for (ActivityId ahead = spare_.behind(change.to, after);
             ahead != kNone && spare_.isBefore(ahead, change.activity); ahead = spare_.next(ahead))
          after = ahead;
        while (!tryAfter(after) && (after = spare_.behind(change.to, after)) != kNone) {
        }
      }
      spare_.settle();
      spare_.commit();
    }
    return spare_.changes();
  }

  void anneal() {
    if (annealer_.done()) annealer_.begin(nextEpisode());
    const std::int64_t revision = front_.revision();
    annealer_.step();
    ++steps_;
    if (front_.revision() != revision) lastGain_ = steps_;
  }

  Episode nextEpisode() {
    ++episodes_;
    const std::vector<Front::Entry>& entries = front_.entries();
    const double day = 1;
    const int top = entries.empty() ? 0 : countOf(entries.back().rung.changes);
    const bool atBound = !entries.empty() && !isLess(lowerBound_, entries.back().rung.delay);
    const bool capped = top >= permissions_.maxChanges();
    Episode episode;
    if (entries.empty() || (!atBound && !capped && random_.chance(TUNE(PTOP, 0.4)))) {
      episode.from = entries.empty() ? base_ : entries.back().rung.changes;
      episode.changes = permissions_.maxChanges();
      episode.adapts = episode.changes < situation_.activityCount();
      episode.price = TUNE(TOPPRICE, 0.4) * day * (0.1 + random_.unit());
      episode.heat = TUNE(TOPHEAT, 0.2) * day * (0.5 + random_.unit());
      episode.steps = TUNE(TOPSTEPS, 3000);
      return episode;
    }
    const int most = std::max(2, std::min(permissions_.maxChanges(), atBound ? top - 1 : top));
    const double u = random_.unit();
    const int changes = random_.chance(TUNE(PLOW, 0.85))
                            ? 2 + static_cast<int>((std::min(most, 24) - 1) * (u + u * u) / 2)
                            : random_.between(std::min(most, 20), most);
    const int reach = 1 + changes / 2;
    const double slope = (front_.bestWithin(changes - reach) - front_.bestWithin(changes + reach)) / (2 * reach);
    const Front::Entry* from = front_.entryWithin(
        random_.chance(TUNE(PFRESH, 0.1)) ? random_.below(changes)
                                          : changes + random_.between(-reach, reach) * (random_.chance(0.5) ? 1 : 0));
    episode.from = from == nullptr ? base_ : from->rung.changes;
    episode.changes = changes;
    episode.price = std::max(0.5 * day, slope);
    episode.heat = TUNE(HEAT, 0.4) * episode.price * (0.5 + random_.unit());
    episode.steps = TUNE(STEPS, 200) * (changes + 3);
    return episode;
  }

  const Situation& situation_;
  std::optional<std::int64_t> iterations_;
  Permissions permissions_;
  Front front_;
  Random random_;
  Annealer annealer_;
  Draft spare_;
  double lowerBound_;
  Changes base_;
  std::optional<Polisher> scan_;
  std::optional<Exhaustive> exhaustive_;
  std::int64_t effort_ = 0;
  std::int64_t steps_ = 0;
  std::int64_t episodes_ = 0;
  std::int64_t lastGain_ = 0;
  std::int64_t patience_ = 0;
};

}  // namespace

std::unique_ptr<Search> startAutoSearch(const Situation& situation, const SearchOptions& options) {
  return std::make_unique<AutoSearch>(situation, options);
}

}  // namespace unslip
