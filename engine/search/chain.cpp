#include "search/chain.hpp"

namespace unslip {

namespace {

/// Keeps one of the steps that it is offered, each as likely as the others.
class StepDraw {
 public:
  explicit StepDraw(Random& random) : random_(random) {}

  void offer(ChainStep step) {
    if (++offered_ == 1 || random_.below(offered_) == 0) drawn_ = step;
  }
  [[nodiscard]] ChainStep drawn() const { return drawn_; }

 private:
  Random& random_;
  ChainStep drawn_;
  int offered_ = 0;
};

ChainStep holderOf(const Draft& draft, NodeId node, Random& random) {
  const Network& network = draft.situation().network();
  Bounds bounds = draft.linkBounds(node);
  const ActivityId previous = draft.previous(node);
  bounds.start = std::max(bounds.start, draft.span(previous).end);
  const bool heldAtFinish =
      bounds.end != kDistantPast && draft.calendar(node).shift(bounds.start, draft.work(node)) < bounds.end;

  StepDraw draw(random);
  if (!heldAtFinish && bounds.start == network[node].earliest) return {};
  if (!heldAtFinish && draft.span(previous).end == bounds.start) draw.offer({previous, true});
  for (const Link& link : network.linksInto(node)) {
    if (link.intoFinish() != heldAtFinish) continue;
    const Span source = network.seenByLinks(link.source, draft.span(link.source));
    const Time bound = linkBound(draft.situation().calendars().portfolio(), link, source);
    if (bound == (heldAtFinish ? bounds.end : bounds.start)) draw.offer({link.source, false});
  }
  return draw.drawn();
}

}  // namespace

void traceChain(const Draft& draft, ProjectId project, Random& random, std::vector<ChainStep>& chain) {
  chain.clear();
  StepDraw last(random);
  const Time lastMorning = morningOf(draft.finish(project));
  for (const NodeId node : draft.closers(project)) {
    if (draft.span(node).end > lastMorning) last.offer({node, false});
  }
  for (ChainStep step = last.drawn(); step.node != kNone; step = holderOf(draft, step.node, random)) {
    chain.push_back(step);
    if (draft.situation().network()[step.node].progress == Progress::Finished) break;
  }
}

}  // namespace unslip
