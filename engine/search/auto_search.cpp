#include "search/auto_search.hpp"

#include <algorithm>
#include <optional>

#include "search/annealing/annealer.hpp"
#include "search/bounds/lower_bound.hpp"
#include "search/exact/branch_and_bound.hpp"
#include "search/exact/neighbourhood_search.hpp"
#include "search/ladder/pruner.hpp"
#include "search/solution/salvage.hpp"
#include "search/tuning.hpp"

namespace unslip {

namespace {

// Effort is counted in timed nodes. A million of them take some 40 ms.
constexpr std::int64_t kEffortPerAdvance = 10'000;
/// The one-change scan goes on after the iterations are used up, but not for ever.
constexpr std::int64_t kMostEffortOfFirstScan = 30'000'000;
/// The first proposals, and those that an edit has left standing, are reported without waiting for their share.
constexpr double kEffortOfFirstPruning = 100'000;

/// Up to here branch and bound nearly always ends, and is waited for.
constexpr int kSurelySolved = 10;
constexpr std::int64_t kEffortWhereSure = 100'000'000;
/// Up to here, or with the weak bounds that anomalies leave in shared time, it often does, and gets a short try.
constexpr int kMaybeSolved = 24;
constexpr std::int64_t kEffortWhereMaybe = 3'000'000;

/// Annealing gives up after so many steps without gain: a few times the moves there are, for each open rung.
double patienceFor(double movable, int openRungs) {
  return (tuning::kPatience * movable + 4 * movable * movable) * std::clamp(openRungs, 1, 10);
}

Scope scopeOf(const Permissions& permissions, Solution& solution) {
  const ProblemData& data = solution.data();
  double weights = 0;
  int late = 0;
  for (DeadlineId deadline = 0; deadline < data.deadlineCount(); ++deadline) {
    const double weight = solution.delayOf(deadline) > 0 ? data.weight(deadline) : 0;
    weights += weight;
    late += weight > 0 ? 1 : 0;
  }
  salvage(solution, permissions, {});
  return {solution.changes(), permissions.maxChanges(), late > 0 ? lowerBound(data) : 0, late > 0 ? weights / late : 1};
}

class AutoSearch final : public Search {
 public:
  AutoSearch(const ProblemData& data, const SearchOptions& options)
      : iterations_(options.iterations),
        neighbourhoodShare_(data.sharesTime() ? tuning::kNeighbourhoodShareInSharedTime : tuning::kNeighbourhoodShare),
        hasWeakBounds_(data.sharesTime() && data.hasAnomalies()),
        permissions_(data, options.choices),
        front_(data.forecast().delay, permissions_.maxChanges(), data.seatCount()),
        pruner_(data, permissions_, front_),
        adopted_(data),
        scope_(scopeOf(permissions_, adopted_)),
        annealer_(data, permissions_, front_, scope_, Random(options.seed, options.worker)) {
    front_.offer(adopted_, permissions_);
    for (const Changes& changes : options.startFrom) {
      salvage(adopted_, permissions_, changes);
      front_.offer(adopted_, permissions_);
    }
    // The exact searches draw nothing, so a second worker would only repeat them.
    if (options.worker > 0) return;
    neighbourhood_.emplace(data, permissions_, front_);
    if (permissions_.kept().empty() && movable() <= kMaybeSolved) branchAndBound_.emplace(data, permissions_, front_);
  }

  void advance() override {
    const std::int64_t until = effort() + kEffortPerAdvance;
    for (; !done() && effort() < until; ++overhead_) {
      const std::int64_t gains = front_.gains();
      if (isPrunersTurn()) {
        pruner_.advance();
      } else if (isNeighbourhoodsTurn()) {
        neighbourhood_->advance();
      } else if (isBranching() && (!isAnnealing() || branchAndBound_->effort() < annealer_.effort())) {
        branchAndBound_->advance();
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
    pruner_.adopt(adopted_);
    if (front_.gains() > gains) lastGain_ = steps_;
  }

  void windDown() override { isWindingDown_ = true; }

  [[nodiscard]] bool done() const override { return !isSearching() && pruner_.isIdle(); }
  [[nodiscard]] bool proved() const override { return done() && (isHopeless() || isOptimal()); }

  [[nodiscard]] double share() const override {
    if (!iterations_) return 0;
    return static_cast<double>(steps_) / static_cast<double>(std::max<std::int64_t>(1, *iterations_));
  }

  [[nodiscard]] std::int64_t movesPriced() const override {
    return annealer_.movesPriced() + (neighbourhood_ ? neighbourhood_->movesPriced() : 0) +
           (branchAndBound_ ? branchAndBound_->movesPriced() : 0);
  }

  [[nodiscard]] std::int64_t effort() const override {
    return overhead_ + annealer_.effort() + pruner_.effort() + (neighbourhood_ ? neighbourhood_->effort() : 0) +
           (branchAndBound_ ? branchAndBound_->effort() : 0);
  }

  [[nodiscard]] std::vector<Rung> rungs() const override { return pruner_.pruned().rungs(); }
  [[nodiscard]] std::int64_t revision() const override { return pruner_.pruned().revision(); }

 private:
  [[nodiscard]] int movable() const { return countOf(permissions_.movable()); }

  [[nodiscard]] bool isHopeless() const {
    return movable() == 0 || scope_.maxChanges == 0 || !isLess(scope_.lowerBound, front_.bestWithin(0));
  }

  /// Every delay on the ladder is proved the least, though an equal that upsets less may still be found.
  [[nodiscard]] bool isOptimal() const {
    if (branchAndBound_ && branchAndBound_->done()) return true;
    return neighbourhood_ && neighbourhood_->provedFirstRung() &&
           (scope_.maxChanges == 1 || !isLess(scope_.lowerBound, front_.bestWithin(2)));
  }

  [[nodiscard]] bool isAnnealing() const {
    if ((iterations_ && steps_ >= *iterations_) || isOptimal()) return false;
    const ParetoFront::Entry* last = front_.entryWithin(scope_.maxChanges);
    const bool isAtBound = last != nullptr && !isLess(scope_.lowerBound, last->rung.delay);
    const int openRungs = isAtBound ? countOf(last->rung.changes) - 2 : scope_.maxChanges;
    const std::int64_t inVain = steps_ - lastGain_;
    return inVain <= 2 * lastGain_ || static_cast<double>(inVain) <= patienceFor(movable(), openRungs);
  }

  [[nodiscard]] bool isBranching() const {
    const std::int64_t budget = movable() <= kSurelySolved && !hasWeakBounds_ ? kEffortWhereSure : kEffortWhereMaybe;
    return branchAndBound_ && branchAndBound_->effort() < budget && !isOptimal();
  }

  [[nodiscard]] bool owesScan() const {
    if (!neighbourhood_) return false;
    return neighbourhood_->hasScannedForecast() ? isOptimal() && !neighbourhood_->isIdle()
                                                : neighbourhood_->effort() < kMostEffortOfFirstScan;
  }

  [[nodiscard]] bool isSearching() const { return !isHopeless() && (isAnnealing() || isBranching() || owesScan()); }

  [[nodiscard]] bool isPrunersTurn() const {
    if (pruner_.isIdle()) return false;
    const double credit = kEffortOfFirstPruning + tuning::kPruningShare * static_cast<double>(annealer_.effort());
    return isWindingDown_ || static_cast<double>(pruner_.effort()) <= credit || pruner_.pruned().entries().empty() ||
           !isSearching();
  }

  [[nodiscard]] bool isNeighbourhoodsTurn() const {
    if (!neighbourhood_ || neighbourhood_->isIdle()) return false;
    if (!isAnnealing()) return owesScan();
    return static_cast<double>(neighbourhood_->effort()) <=
           neighbourhoodShare_ * static_cast<double>(annealer_.effort());
  }

  std::optional<std::int64_t> iterations_;
  double neighbourhoodShare_;
  bool hasWeakBounds_;
  Permissions permissions_;
  ParetoFront front_;
  Pruner pruner_;
  Solution adopted_;
  Scope scope_;
  Annealer annealer_;
  std::optional<NeighbourhoodSearch> neighbourhood_;
  std::optional<BranchAndBound> branchAndBound_;
  bool isWindingDown_ = false;
  std::int64_t overhead_ = 0;
  std::int64_t steps_ = 0;
  std::int64_t lastGain_ = 0;
};

}  // namespace

std::unique_ptr<Search> startAutoSearch(const ProblemData& data, const SearchOptions& options) {
  return std::make_unique<AutoSearch>(data, options);
}

}  // namespace unslip
