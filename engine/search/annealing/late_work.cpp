#include "search/annealing/late_work.hpp"

namespace unslip {

namespace {

/// Tracing a chain costs as much as a few moves, so one serves for a draw to every so many of its seats.
constexpr int kSeatsPerDraw = 3;
/// A project that breaks the hard rule is drawn this much more readily than its weight says.
constexpr double kUrgencyOfBreach = 4;

}  // namespace

DeadlineId LateWork::drawDeadline() {
  const ProblemData& data = solution_.data();
  const auto urgency = [&](DeadlineId deadline) {
    if (solution_.delayOf(deadline) == 0) return 0.0;
    const double weight = data.weight(deadline);
    return solution_.finish(deadline) > data.limit(deadline) ? kUrgencyOfBreach * std::max(1.0, weight) : weight;
  };
  effort_ += data.deadlineCount() / 8;
  double left = 0;
  for (DeadlineId deadline = 0; deadline < data.deadlineCount(); ++deadline) left += urgency(deadline);
  left *= random_.unit();
  for (DeadlineId deadline = 0; deadline < data.deadlineCount(); ++deadline) {
    left -= urgency(deadline);
    if (left < 0) return deadline;
  }
  return kNone;
}

SeatId LateWork::draw() {
  if (drawsLeft_ == 0) {
    const DeadlineId deadline = drawDeadline();
    if (deadline == kNone) return kNone;
    traceChain(solution_, deadline, random_, chain_);
    effort_ += countOf(chain_);
    std::erase_if(chain_,
                  [&](NodeId node) { return node >= solution_.data().seatCount() || !permissions_.mayMove(node); });
    if (chain_.empty()) return kNone;
    drawsLeft_ = 1 + countOf(chain_) / kSeatsPerDraw;
  }
  --drawsLeft_;
  return random_.pick(chain_);
}

}  // namespace unslip
