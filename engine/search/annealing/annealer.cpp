#include "search/annealing/annealer.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "search/annealing/moves/moves.hpp"
#include "search/tuning.hpp"

namespace unslip {

namespace {

constexpr int kStepsPerDrift = 16;
/// The price stays within this factor of the episode's own.
constexpr double kFarthestDrift = 20;
/// Telling equals apart takes a pass over the portfolio, and annealing meets them all the time.
constexpr int kTiesPerComparison = 8;

/// An exponential draw with a mean of about 1. Its logarithm is straight between the powers of two, since the
/// library's differs between platforms.
double drawExponential(Random& random) {
  const std::uint64_t bits = random.next() | 1U;
  const int zeros = std::countl_zero(bits);
  const double mantissa = static_cast<std::int32_t>((bits << zeros) >> 40U) * 0x1p-23;
  return 0.693 * (zeros + 2 - mantissa);
}

}  // namespace

Annealer::Annealer(const Situation& situation, const Permissions& permissions, Front& front, Scope scope, Random random)
    : permissions_(permissions),
      front_(front),
      scope_(std::move(scope)),
      random_(random),
      bench_(situation, permissions, random_),
      lateWork_(bench_.draft(), permissions, random_) {}

void Annealer::step() {
  if (stepsLeft_ == 0) beginEpisode();
  if (episode_.changes != kNone && stepsLeft_ % kStepsPerDrift == 0) driftPrice();
  tryMove();
  --stepsLeft_;
}

void Annealer::beginEpisode() {
  fruitless_ = front_.gains() == gainsSeen_ ? fruitless_ + 1 : 0;
  gainsSeen_ = front_.gains();
  episode_ = drawEpisode(front_, scope_, fruitless_, random_);
  stepsLeft_ = episode_.steps;
  price_ = episode_.price;
  bench_.load(episode_.from, episode_.ban);
  lateWork_.forget();
}

void Annealer::driftPrice() {
  const int changes = bench_.draft().changeCount();
  if (changes > episode_.changes) price_ *= 1 + tuning::kPriceDrift;
  if (changes < episode_.changes) price_ /= 1 + tuning::kPriceDrift;
  price_ = std::clamp(price_, episode_.price / kFarthestDrift, episode_.price * kFarthestDrift);
}

double Annealer::cost() const {
  const Draft& draft = bench_.draft();
  return draft.delay() + tuning::kBreachDays * scope_.day * draft.breach() + price_ * draft.changeCount() +
         draft.situation().forecast().delay * permissions_.changesInFreeze(draft);
}

void Annealer::tryMove() {
  const Draft& draft = bench_.draft();
  // Drawing what the step may cost before the step itself lets estimates turn most moves down untimed.
  const double heat = episode_.heat * (tuning::kLastHeat + static_cast<double>(stepsLeft_) / episode_.steps);
  const double allowance = heat * drawExponential(random_);
  const double slack = tuning::kDoubtDays + allowance / scope_.day;
  bench_.beginStep(slack, slack - tuning::kPromisedShare * price_ / scope_.day);
  const double delayBefore = draft.delay();
  const double costBefore = cost();

  const bool isTimed = makeMove();
  movesPriced_ += isTimed ? 1 : 0;
  if (!isTimed || !bench_.settle()) {
    bench_.reject();
    return;
  }
  if (isLess(draft.delay(), front_.bestWithin(draft.changeCount())) || stepsLeft_ % kTiesPerComparison == 0) {
    front_.offerInPassing(draft, permissions_);
  }
  if (cost() - costBefore + tuning::kPressureDays * scope_.day * bench_.addedPressure() > allowance) {
    bench_.reject();
    return;
  }
  if (isLess(draft.delay(), delayBefore)) rememberMoves();
  bench_.accept();
  lateWork_.forget();
}

bool Annealer::makeMove() {
  const std::vector<ActivityId>& changed = bench_.draft().changed();
  const double kind = random_.unit();
  if (kind > 1 - tuning::kRecallShare) {
    const Change* change = drawRecollection();
    return change != nullptr && moves::recall(bench_, *change);
  }
  const bool isOfChanged = !changed.empty() && kind < tuning::kRevertShare + tuning::kRedoShare;
  const ActivityId activity = isOfChanged ? random_.pick(changed) : lateWork_.draw();
  if (activity == kNone) return false;
  if (isOfChanged && kind < tuning::kRevertShare) return moves::revert(bench_, activity);
  return random_.chance(tuning::kEjectShare) ? moves::eject(bench_, activity) : moves::relocate(bench_, activity);
}

const Change* Annealer::drawRecollection() {
  const Front::Entry* nearby = front_.entryWithin(1 + random_.below(2 * bench_.draft().changeCount() + 5));
  if (nearby != nullptr && (remembered_.empty() || random_.chance(0.5))) return &random_.pick(nearby->rung.changes);
  return remembered_.empty() ? nullptr : &random_.pick(remembered_);
}

void Annealer::rememberMoves() {
  const Draft& draft = bench_.draft();
  for (const Workbench::Moved& moved : bench_.moved()) {
    if (!draft.isChanged(moved.activity)) continue;
    const Change change{moved.activity, draft.person(moved.activity), draft.previous(moved.activity)};
    if (countOf(remembered_) < tuning::kRemembered) {
      remembered_.push_back(change);
    } else {
      remembered_[random_.below(countOf(remembered_))] = change;
    }
  }
}

}  // namespace unslip
