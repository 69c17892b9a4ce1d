#include "search/solution/critical_chain.hpp"

namespace unslip {

namespace {

/// Keeps one of the nodes that it is offered, each as likely as the others.
class NodeDraw {
 public:
  explicit NodeDraw(Random& random) : random_(random) {}

  void offer(NodeId node) {
    if (++offered_ == 1 || random_.below(offered_) == 0) drawn_ = node;
  }
  [[nodiscard]] NodeId drawn() const { return drawn_; }

 private:
  Random& random_;
  NodeId drawn_ = kNone;
  int offered_ = 0;
};

NodeId holderOf(const Solution& solution, NodeId node, Random& random) {
  const Hold hold = holdOn(solution, node);
  const bool isHeldByDate = !hold.atFinish && hold.until == solution.data().network()[node].earliest;
  if (isHeldByDate && !solution.data().sharesTime()) return kNone;
  NodeDraw draw(random);
  forEachHolder(solution, node, hold,
                [&](const Holder& holder) { draw.offer(solution.data().network()[holder.node].lead); });
  return draw.drawn();
}

}  // namespace

void traceChain(const Solution& solution, DeadlineId deadline, Random& random, std::vector<NodeId>& chain) {
  const Network& network = solution.data().network();
  chain.clear();
  NodeDraw last(random);
  const Time lastMorning = morningOf(solution.finish(deadline));
  // Until the chain begins, it holds the deadlines that are still to be looked into.
  for (chain.push_back(deadline); !chain.empty();) {
    const DeadlineId ending = chain.back();
    chain.pop_back();
    for (const NodeId node : network.sinksOf(ending)) {
      if (solution.span(node).end > lastMorning) last.offer(node);
    }
    for (const DeadlineId inner : network.deadlines()[ending].inner) {
      if (solution.finish(inner) == solution.finish(deadline)) chain.push_back(inner);
    }
  }
  for (NodeId node = last.drawn(); node != kNone; node = holderOf(solution, node, random)) {
    if (network[node].isQueued()) {
      for (const SeatId seat : solution.seats().of(node)) chain.push_back(seat);
    } else {
      chain.push_back(node);
    }
    if (network[node].isFinished()) break;
  }
}

std::vector<bool> whatHoldsLateWork(const Solution& solution) {
  const Network& network = solution.data().network();
  const Deadlines& deadlines = network.deadlines();
  // By deadline: the first morning of a day on which it, or one that it lies within, ends late.
  std::vector<Time> lateFrom(deadlines.size(), kNever);
  std::vector<bool> holds(network.size());
  for (DeadlineId id = 0; id < deadlines.size(); ++id) {
    if (deadlines[id].outer != kNone) lateFrom[id] = lateFrom[deadlines[id].outer];
    if (solution.delayOf(id) > 0) lateFrom[id] = std::min(lateFrom[id], morningOf(solution.finish(id)));
    for (const NodeId sink : network.sinksOf(id)) holds[sink] = solution.span(sink).end > lateFrom[id];
  }
  const auto mark = [&](NodeId node) { holds[network[node].lead] = true; };
  for (auto at = solution.order().rbegin(); at != solution.order().rend(); ++at) {
    if (!holds[*at] || network[*at].isFinished()) continue;
    forEachHolder(solution, *at, holdOn(solution, *at), [&](const Holder& holder) { mark(holder.node); });
    if (!isTimedBySeats(solution, *at)) continue;
    const Time ready = solution.linkBounds(*at).start;
    for (const SeatId seat : solution.seats().of(*at)) {
      holds[seat] = true;
      // Without any one of those that filled its person's time, it might have been joined sooner.
      const Time join = solution.stay(seat).join;
      if (join > ready) forEachRunning(solution, solution.previous(seat), join - 1, mark);
    }
  }
  return holds;
}

}  // namespace unslip
