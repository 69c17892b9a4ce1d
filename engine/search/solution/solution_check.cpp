// Holds the solution against a timing from scratch, which shares the rules with it but none of its bookkeeping.
#include <algorithm>
#include <cmath>

#include "search/solution/solution.hpp"

namespace unslip {

void Solution::checkQueuesAndOrder() const {
  int changed = 0;
  for (NodeId node = 0; node < data_.network().size(); ++node) {
    const Cell& checked = cell(node);
    UNSLIP_ASSERT(order_[checked.position] == leadOf(node));
    for (const Link& link : data_.network().linksInto(node)) UNSLIP_ASSERT(isBefore(link.source, node));
    if (!data_.network()[node].isQueued() || checked.removed) continue;
    UNSLIP_ASSERT(behind(checked.person, checked.previous) == node);
    UNSLIP_ASSERT(checked.previous == kNone || isBefore(checked.previous, node));
    UNSLIP_ASSERT(isChanged(node) || checked.person == data_.network()[node].person);
    changed += isChanged(node) ? 1 : 0;
  }
  UNSLIP_ASSERT(changed == changeCount());
}

void Solution::checkNodeAtBest(NodeId node) const {
  const Bounds byLinks =
      boundsByLinks(data_, node, data_.network()[node].earliest, [&](NodeId id) { return span(id); });
  if (isTimedBySeats(*this, node)) {
    Team team;
    UNSLIP_ASSERT(span(node) == placeTeam(node, byLinks, team));
    return;
  }
  const auto placing = timing_ == Timing::AtBest || cell(node).removed ? placeAtBest : place;
  UNSLIP_ASSERT(span(node) == placing(calendar(node), work(node), queuedBehind(span(previous(node)), byLinks)));
}

void Solution::checkDates(std::int32_t nodes) const {
  checkQueuesAndOrder();
  const auto isRemoved = [](const Cell& checked) { return checked.removed; };
  if (timing_ == Timing::AtBest || std::any_of(cells_.begin(), cells_.end(), isRemoved)) {
    // A timetable cannot leave work out. But if each node follows from those before it, all follow from scratch.
    for (const NodeId node : std::span(order_).first(nodes)) {
      if (!data_.network()[node].isFinished()) checkNodeAtBest(node);
    }
    return;
  }

  const std::optional<Timetable> fromScratch = timeQueues(data_, queues());
  UNSLIP_ASSERT(fromScratch.has_value());
  for (const NodeId node : std::span(order_).first(nodes)) {
    forEachSeat(node, [&](NodeId seat) {
      UNSLIP_ASSERT(span(seat) == fromScratch->nodes[seat].span);
      UNSLIP_ASSERT(!isTimedBySeats(*this, seat) || stay(seat) == fromScratch->nodes[seat].stay);
    });
  }
  if (state_ == State::Abandoned) return;
  UNSLIP_ASSERT(finishes() == fromScratch->finish);
  // The running sum rounds at the size of its heaviest term.
  double heaviest = 1;
  for (const Standing& standing : standings_) heaviest = std::max(heaviest, data_.weight(standing.deadline));
  UNSLIP_ASSERT(std::abs(delay_ - fromScratch->delay) <= 1e-7 * heaviest);
  UNSLIP_ASSERT((breach_ > 0) == (breachOfHardRule(data_, *fromScratch) != kNone));
}

void Solution::checkCycleWith(SeatId seat) const {
  const std::vector<NodeId> cycle = findCycle(data_, queues());
  UNSLIP_ASSERT(std::count(cycle.begin(), cycle.end(), leadOf(seat)) == 1);
}

}  // namespace unslip
