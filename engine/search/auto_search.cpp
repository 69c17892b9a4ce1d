#include "search/auto_search.hpp"

#include <algorithm>
#include <optional>

#include "search/annealing/annealer.hpp"
#include "search/exact/exhaustive.hpp"
#include "search/exact/polisher.hpp"
#include "search/lower_bound.hpp"
#include "search/salvage.hpp"
#include "search/tidier.hpp"
#include "search/tuning.hpp"

namespace unslip {

namespace {

// Effort is counted in timed nodes. A million of them take some 40 ms.
constexpr std::int64_t kEffortPerAdvance = 10'000;
/// The one-change scan goes on after the iterations are used up, but not for ever.
constexpr std::int64_t kMostEffortOfFirstScan = 30'000'000;
/// The first proposals, and those that an edit has left standing, are reported without waiting for their share.
constexpr double kEffortOfFirstTidying = 100'000;

/// Up to here branch and bound nearly always ends, and is waited for.
constexpr int kSurelyExhausted = 10;
constexpr std::int64_t kEffortWhereSure = 100'000'000;
/// Up to here it often does, and gets a short try.
constexpr int kMaybeExhausted = 24;
constexpr std::int64_t kEffortWhereMaybe = 3'000'000;

/// Annealing gives up after so many steps without gain: a few times the moves there are, for each open rung.
double patienceFor(double movable, int openRungs) {
  return (tuning::kPatience * movable + 4 * movable * movable) * std::clamp(openRungs, 1, 10);
}

Scope scopeOf(const Permissions& permissions, Draft& draft) {
  const Situation& situation = draft.situation();
  double weights = 0;
  int late = 0;
  for (ProjectId project = 0; project < situation.projectCount(); ++project) {
    const double weight = draft.delayOf(project) > 0 ? situation.portfolio().projects[project].weight : 0;
    weights += weight;
    late += weight > 0 ? 1 : 0;
  }
  salvage(draft, permissions, {});
  return {draft.changes(), permissions.maxChanges(), late > 0 ? lowerBound(situation) : 0,
          late > 0 ? weights / late : 1};
}

class AutoSearch final : public Search {
 public:
  AutoSearch(const Situation& situation, const SearchOptions& options)
      : iterations_(options.iterations),
        permissions_(situation, options.choices),
        front_(situation.forecast().delay, permissions_.maxChanges(), situation.activityCount()),
        tidier_(situation, permissions_, front_),
        adopted_(situation),
        scope_(scopeOf(permissions_, adopted_)),
        annealer_(situation, permissions_, front_, scope_, Random(options.seed, options.worker)) {
    front_.offer(adopted_, permissions_);
    for (const Changes& changes : options.startFrom) {
      salvage(adopted_, permissions_, changes);
      front_.offer(adopted_, permissions_);
    }
    // The exact searches draw nothing, so a second worker would only repeat them.
    if (options.worker > 0) return;
    polisher_.emplace(situation, permissions_, front_);
    if (permissions_.kept().empty() && movable() <= kMaybeExhausted)
      exhaustive_.emplace(situation, permissions_, front_);
  }

  void advance() override {
    const std::int64_t until = effort() + kEffortPerAdvance;
    for (; !done() && effort() < until; ++overhead_) {
      const std::int64_t gains = front_.gains();
      if (isTidiersTurn()) {
        tidier_.advance();
      } else if (isPolishersTurn()) {
        polisher_->advance();
      } else if (isExhausting() && (!isAnnealing() || exhaustive_->effort() < annealer_.effort())) {
        exhaustive_->advance();
      } else {
        annealer_.step();
        ++steps_;
      }
      if (front_.gains() > gains) lastGain_ = steps_;
    }
  }

  void adopt(const Changes& changes) override {
    const std::int64_t gains = front_.gains();
    salvage(adopted_, permissions_, changes);
    tidier_.adopt(adopted_);
    if (front_.gains() > gains) lastGain_ = steps_;
  }

  void windDown() override { isWindingDown_ = true; }

  [[nodiscard]] bool done() const override { return !isSearching() && tidier_.isIdle(); }
  [[nodiscard]] bool proved() const override { return done() && (isHopeless() || isOptimal()); }

  [[nodiscard]] double share() const override {
    if (!iterations_) return 0;
    return static_cast<double>(steps_) / static_cast<double>(std::max<std::int64_t>(1, *iterations_));
  }

  [[nodiscard]] std::int64_t movesPriced() const override {
    return annealer_.movesPriced() + (polisher_ ? polisher_->movesPriced() : 0) +
           (exhaustive_ ? exhaustive_->movesPriced() : 0);
  }

  [[nodiscard]] std::int64_t effort() const override {
    return overhead_ + annealer_.effort() + tidier_.effort() + (polisher_ ? polisher_->effort() : 0) +
           (exhaustive_ ? exhaustive_->effort() : 0);
  }

  [[nodiscard]] std::vector<Rung> rungs() const override { return tidier_.tidy().rungs(); }
  [[nodiscard]] std::int64_t revision() const override { return tidier_.tidy().revision(); }

 private:
  [[nodiscard]] int movable() const { return countOf(permissions_.movable()); }

  [[nodiscard]] bool isHopeless() const {
    return movable() == 0 || scope_.maxChanges == 0 || !isLess(scope_.lowerBound, front_.bestWithin(0));
  }

  /// Every delay on the ladder is proved the least, though an equal that upsets less may still be found.
  [[nodiscard]] bool isOptimal() const {
    if (exhaustive_ && exhaustive_->done()) return true;
    return polisher_ && polisher_->provedFirstRung() &&
           (scope_.maxChanges == 1 || !isLess(scope_.lowerBound, front_.bestWithin(2)));
  }

  [[nodiscard]] bool isAnnealing() const {
    if ((iterations_ && steps_ >= *iterations_) || isOptimal()) return false;
    const Front::Entry* last = front_.entryWithin(scope_.maxChanges);
    const bool isAtBound = last != nullptr && !isLess(scope_.lowerBound, last->rung.delay);
    const int openRungs = isAtBound ? countOf(last->rung.changes) - 2 : scope_.maxChanges;
    const std::int64_t inVain = steps_ - lastGain_;
    return inVain <= 2 * lastGain_ || static_cast<double>(inVain) <= patienceFor(movable(), openRungs);
  }

  [[nodiscard]] bool isExhausting() const {
    const std::int64_t budget = movable() <= kSurelyExhausted ? kEffortWhereSure : kEffortWhereMaybe;
    return exhaustive_ && exhaustive_->effort() < budget && !isOptimal();
  }

  [[nodiscard]] bool owesPolish() const {
    if (!polisher_) return false;
    return polisher_->hasScannedForecast() ? isOptimal() && !polisher_->isIdle()
                                           : polisher_->effort() < kMostEffortOfFirstScan;
  }

  [[nodiscard]] bool isSearching() const { return !isHopeless() && (isAnnealing() || isExhausting() || owesPolish()); }

  [[nodiscard]] bool isTidiersTurn() const {
    if (tidier_.isIdle()) return false;
    const double credit = kEffortOfFirstTidying + tuning::kTidyShare * static_cast<double>(annealer_.effort());
    return isWindingDown_ || static_cast<double>(tidier_.effort()) <= credit || tidier_.tidy().entries().empty() ||
           !isSearching();
  }

  [[nodiscard]] bool isPolishersTurn() const {
    if (!polisher_ || polisher_->isIdle()) return false;
    if (!isAnnealing()) return owesPolish();
    return static_cast<double>(polisher_->effort()) <= tuning::kPolishShare * static_cast<double>(annealer_.effort());
  }

  std::optional<std::int64_t> iterations_;
  Permissions permissions_;
  Front front_;
  Tidier tidier_;
  Draft adopted_;
  Scope scope_;
  Annealer annealer_;
  std::optional<Polisher> polisher_;
  std::optional<Exhaustive> exhaustive_;
  bool isWindingDown_ = false;
  std::int64_t overhead_ = 0;
  std::int64_t steps_ = 0;
  std::int64_t lastGain_ = 0;
};

}  // namespace

std::unique_ptr<Search> startAutoSearch(const Situation& situation, const SearchOptions& options) {
  return std::make_unique<AutoSearch>(situation, options);
}

}  // namespace unslip
