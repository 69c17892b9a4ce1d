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

Annealer::Annealer(const ProblemData& data, const Permissions& permissions, ParetoFront& front, Scope scope,
                   Random random)
    : permissions_(permissions),
      front_(front),
      scope_(std::move(scope)),
      random_(random),
      evaluator_(data, permissions, random_),
      lateWork_(evaluator_.solution(), permissions, random_) {}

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
  evaluator_.load(episode_.from, episode_.ban);
  lateWork_.forget();
}

void Annealer::driftPrice() {
  const int changes = evaluator_.solution().changeCount();
  if (changes > episode_.changes) price_ *= 1 + tuning::kPriceDrift;
  if (changes < episode_.changes) price_ /= 1 + tuning::kPriceDrift;
  price_ = std::clamp(price_, episode_.price / kFarthestDrift, episode_.price * kFarthestDrift);
}

double Annealer::cost() const {
  const Solution& solution = evaluator_.solution();
  return solution.delay() + tuning::kBreachPenaltyDays * scope_.day * solution.breach() +
         price_ * solution.changeCount() + solution.data().forecast().delay * permissions_.changesInFreeze(solution);
}

void Annealer::tryMove() {
  const Solution& solution = evaluator_.solution();
  // Drawing what the step may cost before the step itself lets estimates turn most moves down untimed.
  const double temperature =
      episode_.temperature * (tuning::kLastTemperature + static_cast<double>(stepsLeft_) / episode_.steps);
  const double threshold = temperature * drawExponential(random_);
  const double tolerance = tuning::kDoubtDays + threshold / scope_.day;
  evaluator_.beginStep(tolerance, tolerance - tuning::kPromisedShare * price_ / scope_.day);
  const double delayBefore = solution.delay();
  const double costBefore = cost();

  const bool isTimed = makeMove();
  movesPriced_ += isTimed ? 1 : 0;
  if (!isTimed || !evaluator_.propagate()) {
    evaluator_.reject();
    return;
  }
  if (isLess(solution.delay(), front_.bestWithin(solution.changeCount())) || stepsLeft_ % kTiesPerComparison == 0) {
    front_.offerInPassing(solution, permissions_);
  }
  if (cost() - costBefore + tuning::kLatenessPenaltyDays * scope_.day * evaluator_.addedLateness() > threshold) {
    evaluator_.reject();
    return;
  }
  if (isLess(solution.delay(), delayBefore)) rememberMoves();
  evaluator_.accept();
  lateWork_.forget();
}

bool Annealer::makeMove() {
  const std::vector<SeatId>& changed = evaluator_.solution().changed();
  const double kind = random_.unit();
  if (kind > 1 - tuning::kRecallShare) {
    const Change* change = drawRecollection();
    return change != nullptr && moves::recall(evaluator_, *change);
  }
  const bool isOfChanged = !changed.empty() && kind < tuning::kRevertShare + tuning::kRedoShare;
  const SeatId seat = isOfChanged ? random_.pick(changed) : lateWork_.draw();
  if (seat == kNone) return false;
  if (isOfChanged && kind < tuning::kRevertShare) return moves::revert(evaluator_, seat);
  return random_.chance(tuning::kEjectShare) ? moves::eject(evaluator_, seat) : moves::relocate(evaluator_, seat);
}

const Change* Annealer::drawRecollection() {
  const ParetoFront::Entry* nearby = front_.entryWithin(1 + random_.below(2 * evaluator_.solution().changeCount() + 5));
  if (nearby != nullptr && (remembered_.empty() || random_.chance(0.5))) return &random_.pick(nearby->rung.changes);
  return remembered_.empty() ? nullptr : &random_.pick(remembered_);
}

void Annealer::rememberMoves() {
  const Solution& solution = evaluator_.solution();
  for (const MoveEvaluator::Moved& moved : evaluator_.moved()) {
    if (!solution.isChanged(moved.seat)) continue;
    const Change change{moved.seat, solution.person(moved.seat), solution.previous(moved.seat)};
    if (countOf(remembered_) < tuning::kRemembered) {
      remembered_.push_back(change);
    } else {
      remembered_[random_.below(countOf(remembered_))] = change;
    }
  }
}

}  // namespace unslip
