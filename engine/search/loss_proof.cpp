#include "search/loss_proof.hpp"

#include <algorithm>
#include <utility>

#include "search/chain.hpp"

namespace unslip {

LossProof::LossProof(const Draft& draft)
    : draft_(draft),
      situation_(draft.situation()),
      anomalies_(hasAnomalies(situation_)),
      latest_(situation_.network().size()),
      lastFreeDays_(situation_.projectCount()),
      mostGained_(situation_.network().size()),
      missedEffort_(situation_.network().size()) {}

void LossProof::prepare() {
  if (!std::exchange(isPrepared_, true)) {
    isLatestStale_ = true;
    traceLateProjects();
  }
  if (!isLatestStale_ || missedEffort_ < situation_.network().size() / 2) return;
  latest_.compute(draft_, lastFreeDays_);
  effort_ += situation_.network().size() / 2;
  isLatestStale_ = false;
  missedEffort_ = 0;
}

void LossProof::traceLateProjects() {
  for (const NodeId node : holders_) mostGained_[node] = 0;
  holders_.clear();
  for (ProjectId project = 0; project < situation_.projectCount(); ++project) {
    lastFreeDays_[project] = std::max(draft_.finish(project), situation_.due(project));
    if (draft_.delayOf(project) == 0) continue;
    traceChain(draft_, project, random_, chain_);
    holders_.insert(holders_.end(), chain_.begin(), chain_.end());
    const double delay = situation_.portfolio().projects[project].weight * draft_.delayOf(project);
    for (const NodeId node : chain_) mostGained_[node] += delay;
  }
  effort_ += 2 * countOf(holders_) + situation_.projectCount() / 8;
}

bool LossProof::shows(ActivityId moved, NodeId overdue) {
  for (Reached reached{overdue, draft_.span(overdue)}; reached.node != kNone; reached = hardestHitBy(reached)) {
    effort_ += 3;
    const ProjectId project = situation_.network()[reached.node].project;
    const Day finish = dayOf(reached.span.end - 1);
    if (finish <= lastFreeDays_[project]) continue;
    if (finish > situation_.limit(project)) return true;
    const int lost = situation_.delayOf(project, finish) - situation_.delayOf(project, lastFreeDays_[project]);
    if (!anomalies_ && isLess(mostGained_[moved], situation_.portfolio().projects[project].weight * lost)) return true;
  }
  return false;
}

LossProof::Reached LossProof::hardestHitBy(const Reached& reached) const {
  Reached hardest;
  Time furthest = 0;
  const auto push = [&](NodeId node, Bounds bounds) {
    const Span span = placeAtBest(draft_.calendar(node), draft_.work(node), bounds);
    const Time past = span.end - latest_.ends()[node];
    if (past <= furthest) return;
    furthest = past;
    hardest = {node, span};
  };
  const Network& network = situation_.network();
  if (const ActivityId next = draft_.next(reached.node); next != kNone) push(next, {reached.span.end});
  for (const auto& [follower, link] : network.followersOf(reached.node)) {
    Bounds bounds{network[follower].earliest};
    tighten(bounds, situation_.calendars().portfolio(), link, network.seenByLinks(reached.node, reached.span));
    push(follower, bounds);
  }
  return hardest;
}

}  // namespace unslip
