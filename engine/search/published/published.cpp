#include "search/published/published.hpp"

#include <algorithm>
#include <utility>

#include "search/ladder/pareto_front.hpp"
#include "search/ladder/pruner.hpp"
#include "search/published/colony.hpp"
#include "search/published/population.hpp"

namespace unslip {

namespace {

std::unique_ptr<WalkMethod> walkMethodFor(const ProblemData& data, Candidates& candidates,
                                          const SearchOptions& options) {
  const Random random(options.seed, options.worker);
  if (options.strategy == Strategy::Genetic) {
    return std::make_unique<Population>(data, candidates, options.published, random);
  }
  std::optional<AdaptiveRules> rules;
  if (options.strategy == Strategy::AdaptiveAco) rules.emplace(data);
  return std::make_unique<Colony>(data, candidates, options.published, random, std::move(rules));
}

/// Runs the walks, generation by generation, and collects the feasible ones.
class PublishedSearch final : public Search {
 public:
  PublishedSearch(const ProblemData& data, const SearchOptions& options)
      : data_(data),
        permissions_(data, options.choices),
        candidates_(data, permissions_),
        walk_(data, permissions_),
        method_(walkMethodFor(data, candidates_, options)),
        front_(data.forecast().delay, permissions_.maxChanges(), data.seatCount()),
        pruner_(data, permissions_, front_),
        ants_(std::max(1, options.published.ants)),
        generations_(options.iterations.value_or(options.published.generations)) {
    if (data.forecast().delay == 0 || permissions_.movable().empty()) generations_ = 0;
  }

  void advance() override {
    // A walk is taken in stages where it has many candidates to weigh, so that it can be stopped.
    constexpr std::int64_t kCandidatesAStage = 50'000;
    if (done()) return;
    if (!pruner_.isIdle()) return pruner_.advance();
    const std::int64_t pauseAt = candidates_.listed() + kCandidatesAStage;
    while (!walk_.done() && candidates_.listed() < pauseAt) walk_.giveTo(method_->choose(walk_));
    if (!walk_.done()) return;

    method_->endWalk(walk_, judgeWalk());
    if (++walks_ % ants_ == 0) method_->endGeneration();
    walk_.restart();
  }

  /// Each worker is a run of its own, as published.
  void adopt(const Changes& /*changes*/) override {}

  [[nodiscard]] bool done() const override { return walks_ / ants_ >= generations_ && pruner_.isIdle(); }
  [[nodiscard]] bool proved() const override { return false; }
  [[nodiscard]] double share() const override {
    return done() ? 1 : static_cast<double>(walks_) / ants_ / static_cast<double>(generations_);
  }
  [[nodiscard]] std::int64_t movesPriced() const override { return walks_; }
  [[nodiscard]] std::int64_t effort() const override {
    constexpr std::int64_t kForNodeOfWalk = 8;
    return pruner_.effort() + candidates_.listed() + kForNodeOfWalk * walks_ * data_.network().size();
  }
  [[nodiscard]] std::vector<Rung> rungs() const override { return pruner_.pruned().rungs(); }
  [[nodiscard]] std::int64_t revision() const override { return pruner_.pruned().revision(); }

 private:
  WalkScore judgeWalk() {
    const Timetable& timetable = walk_.timetable();
    WalkScore score{0, timetable.delay};
    for (DeadlineId deadline = 0; deadline < data_.deadlineCount(); ++deadline) {
      score.breach += std::max(0, timetable.finish[deadline] - data_.limit(deadline));
    }
    if (score.breach > 0) return score;

    Changes changes = permissions_.changesFor(timetable);
    if (permissions_.allow(changes, timetable)) {
      front_.offer({timetable.delay, std::move(changes)});
    } else {
      score.breach = 1;
    }
    return score;
  }

  const ProblemData& data_;
  Permissions permissions_;
  Candidates candidates_;
  Walk walk_;
  std::unique_ptr<WalkMethod> method_;
  ParetoFront front_;
  /// It only prunes what is reported: the walks never see the front.
  Pruner pruner_;
  int ants_;
  std::int64_t generations_;
  std::int64_t walks_ = 0;
};

}  // namespace

std::unique_ptr<Search> startPublishedSearch(const ProblemData& data, const SearchOptions& options) {
  return std::make_unique<PublishedSearch>(data, options);
}

}  // namespace unslip
