#include "search/bounds/loss_proof.hpp"

#include <algorithm>
#include <utility>

#include "search/solution/critical_chain.hpp"

namespace unslip {

LossProof::LossProof(const Solution& solution)
    : solution_(solution),
      data_(solution.data()),
      anomalies_(data_.hasAnomalies()),
      latest_(data_.network().size()),
      lastFreeDays_(data_.deadlineCount()),
      mostGained_(data_.network().size()),
      missedEffort_(data_.network().size()) {}

void LossProof::prepare() {
  if (!std::exchange(isPrepared_, true)) {
    isLatestStale_ = true;
    traceLateProjects();
  }
  if (!isLatestStale_ || missedEffort_ < data_.network().size() / 2) return;
  latest_.compute(solution_, lastFreeDays_);
  effort_ += data_.network().size() / 2;
  isLatestStale_ = false;
  missedEffort_ = 0;
}

void LossProof::traceLateProjects() {
  for (const NodeId node : holders_) mostGained_[node] = 0;
  holders_.clear();
  for (DeadlineId deadline = 0; deadline < data_.deadlineCount(); ++deadline) {
    lastFreeDays_[deadline] = std::max(solution_.finish(deadline), data_.due(deadline));
    if (solution_.delayOf(deadline) == 0) continue;
    traceChain(solution_, deadline, random_, chain_);
    holders_.insert(holders_.end(), chain_.begin(), chain_.end());
    const double delay = data_.weight(deadline) * solution_.delayOf(deadline);
    for (const NodeId node : chain_) mostGained_[node] += delay;
  }
  effort_ += 2 * countOf(holders_) + data_.deadlineCount() / 8;
}

bool LossProof::shows(SeatId moved, NodeId overdue) {
  for (Reached reached{overdue, solution_.span(overdue)}; reached.node != kNone; reached = hardestHitBy(reached)) {
    effort_ += 3;
    const Day finish = dayOf(reached.span.end - 1);
    for (DeadlineId id = data_.network()[reached.node].deadline; id != kNone; id = data_.deadlines()[id].outer) {
      if (finish <= lastFreeDays_[id]) continue;
      if (finish > data_.limit(id)) return true;
      const int lost = data_.delayOf(id, finish) - data_.delayOf(id, lastFreeDays_[id]);
      if (!anomalies_ && isLess(mostGained_[moved], data_.weight(id) * lost)) return true;
    }
  }
  return false;
}

LossProof::Reached LossProof::hardestHitBy(const Reached& reached) const {
  Reached hardest;
  Time furthest = 0;
  const auto push = [&](NodeId node, Bounds bounds) {
    const Span span = placeAtBest(solution_.calendar(node), solution_.work(node), bounds);
    const Time past = span.end - latest_.ends()[node];
    if (past <= furthest) return;
    furthest = past;
    hardest = {node, span};
  };
  const Network& network = data_.network();
  if (const SeatId next = solution_.next(reached.node); next != kNone) push(next, queuedBehind(reached.span, {}));
  for (const auto& [follower, link] : network.followersOf(reached.node)) {
    Bounds bounds{network[follower].earliest};
    tighten(bounds, link, askedBy(data_, link, reached.span));
    push(follower, bounds);
  }
  return hardest;
}

}  // namespace unslip
