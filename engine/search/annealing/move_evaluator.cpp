#include "search/annealing/move_evaluator.hpp"

#include <algorithm>

#include "search/solution/home.hpp"
#include "search/tuning.hpp"

namespace unslip {

namespace {

/// What a step costs besides timing and drawing places, counted in timed nodes.
constexpr int kEffortOfStep = 10;

}  // namespace

MoveEvaluator::MoveEvaluator(const ProblemData& data, const Permissions& permissions, Random& random)
    : permissions_(permissions),
      random_(random),
      solution_(data),
      latest_(data.network().size(), LatestDates::Kind::Likely),
      places_(solution_, latest_, permissions, random),
      grace_(stepsOf(data.sharesTime() ? tuning::kGraceDaysInSharedTime : tuning::kGraceDays)),
      targets_(data.deadlineCount()),
      hopelessAfter_(data.network().size()) {}

void MoveEvaluator::load(const Changes& changes, Veto ban) {
  solution_.load(changes);
  ban_ = ban.seat == kNone || permissions_.isKept(ban.seat) ? Veto{} : ban;
  places_.avoid(ban_);
  if (ban_.seat != kNone) {
    anyHome(solution_, ban.seat, [&](PersonId home, SeatId after) { return solution_.move(ban.seat, home, after); });
    solution_.propagate();
    solution_.commit();
  }
  refreshLatest();
}

void MoveEvaluator::refreshLatest() {
  const ProblemData& data = solution_.data();
  const Calendar& calendar = data.calendars().portfolio();
  for (DeadlineId deadline = 0; deadline < data.deadlineCount(); ++deadline) {
    const Day hoped = dayOf(calendar.shift(morningOf(solution_.finish(deadline)), -stepsOf(tuning::kMarginDays)));
    targets_[deadline] = std::clamp(hoped, data.due(deadline), data.limit(deadline));
  }
  latest_.compute(solution_, targets_);
  places_.forgetAll();
  for (NodeId node = 0; node < countOf(hopelessAfter_); ++node) {
    hopelessAfter_[node] = std::max(latest_.ends()[node] + grace_, solution_.span(node).end + grace_ / 2);
  }
  effort_ += data.sharesTime() ? 2 * data.network().size() : data.network().size() / 2;
  refreshedAt_ = effort();
  acceptedSinceRefresh_ = 0;
}

void MoveEvaluator::beginStep(double tolerance, double toleranceIfNew) {
  effort_ += kEffortOfStep;
  const auto staleness = static_cast<double>((effort() - refreshedAt_) * acceptedSinceRefresh_);
  if (staleness > tuning::kStalePasses * countOf(hopelessAfter_)) refreshLatest();
  before_ = solution_.mark();
  moved_.clear();
  tolerance_ = tolerance;
  toleranceIfNew_ = toleranceIfNew;
}

Steps MoveEvaluator::toleratedOvershoot(SeatId seat) const {
  const Calendar& calendar = solution_.calendar(seat);
  const Steps overshoot = calendar.workedBetween(latest_.ends()[seat], solution_.span(seat).end);
  return std::max(0, overshoot) + stepsOf(solution_.isChanged(seat) ? tolerance_ : toleranceIfNew_);
}

Place MoveEvaluator::drawPlace(SeatId seat) {
  forgetMovedQueues();
  const Place place = places_.draw(seat);
  forgetMovedQueues();
  return place;
}

void MoveEvaluator::forgetMovedQueues() {
  for (const Moved& moved : moved_) {
    places_.forget(moved.from);
    places_.forget(solution_.person(moved.seat));
  }
}

bool MoveEvaluator::move(SeatId seat, PersonId person, SeatId after) {
  if (seat == ban_.seat && person == ban_.person) return false;
  const NodeId lead = solution_.seats()[seat].activity;
  const Moved moved{seat, solution_.person(seat), solution_.span(seat).end, hopelessAfter_[lead]};
  if (!permissions_.mayInsert(solution_, seat, person, after) || !solution_.move(seat, person, after)) return false;
  moved_.push_back(moved);
  // Its latest end came partly from the queue that it has left.
  hopelessAfter_[lead] = std::max(latest_.byLinks(seat).end, moved.end) + grace_;
  return true;
}

double MoveEvaluator::addedLateness() const {
  const std::span<const Time> latest = latest_.ends();
  const auto added = [&](NodeId node, Time was) {
    return std::max(solution_.span(node).end, latest[node]) - std::max(was, latest[node]);
  };
  std::int64_t steps = 0;
  for (const Solution::Retimed& retimed : solution_.retimedSince(before_))
    steps += added(retimed.node, retimed.was.end);
  for (const Moved& moved : moved_) steps -= added(moved.seat, moved.end);
  return static_cast<double>(steps) / kStepsPerDay;
}

void MoveEvaluator::accept() {
  forgetMovedQueues();
  for (const Solution::Retimed& retimed : solution_.retimedSince(before_))
    places_.forget(solution_.person(retimed.node));
  solution_.commit();
  ++acceptedSinceRefresh_;
}

void MoveEvaluator::reject() {
  for (auto moved = moved_.rbegin(); moved != moved_.rend(); ++moved) {
    hopelessAfter_[solution_.seats()[moved->seat].activity] = moved->hopelessAfter;
  }
  solution_.rollBack(before_);
}

}  // namespace unslip
