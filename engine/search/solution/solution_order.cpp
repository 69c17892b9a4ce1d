// The solution's topological order, kept up as Pearce and Kelly (2006) describe.
#include <algorithm>

#include "search/solution/solution.hpp"

namespace unslip {

/// Follows the forecast's order, pulling forward whatever a node now waits for. That keeps the order close to that of
/// time, where a move disturbs little of it.
bool Solution::orderFromScratch() {
  enum State : std::uint8_t { Unseen, Waiting, Ordered };
  const Network& network = data_.network();
  order_.clear();
  bool acyclic = true;
  // A node on this stack keeps, as its `position`, how many of its links and seats it has looked at.
  std::vector<Placed>& stack = forward_;
  stack.clear();
  const auto seatAt = [&](NodeId node, int at) {
    if (at == 0) return node;
    if (!cell(node).isInTeam) return kNone;
    // Further seats are numbered in a row.
    const SeatId seat = seats()[node].next + at - 1;
    return seat < seats().size() && seats()[seat].activity == node ? seat : kNone;
  };
  for (const NodeId root : forecastOrder_) {
    if (visited_[root] == Unseen) stack.push_back({root, 0});
    while (!stack.empty()) {
      const NodeId node = stack.back().node;
      visited_[node] = Waiting;
      const std::span<const Link> links = network.linksInto(node);
      const int seen = stack.back().position++;
      const SeatId seat = seen < countOf(links) ? node : seatAt(node, seen - countOf(links));
      if (seat == kNone) {
        visited_[node] = Ordered;
        order_.push_back(node);
        setPosition(node, countOf(order_) - 1);
        stack.pop_back();
        continue;
      }
      const NodeId awaited = seen < countOf(links) ? links[seen].source : leadOf(previous(seat));
      if (awaited == kNone) continue;
      acyclic = acyclic && visited_[awaited] != Waiting;
      if (visited_[awaited] == Unseen) stack.push_back({awaited, 0});
    }
  }
  std::fill(visited_.begin(), visited_.end(), 0);
  return acyclic;
}

/// Mends the order after `second` has come to wait for `first`. False if that closes a cycle.
bool Solution::orderBefore(NodeId first, NodeId second) {
  if (cell(first).position < cell(second).position) return true;
  backward_.clear();
  const bool acyclic = collectForward(second, first);
  if (acyclic) collectBackward(first, cell(second).position);
  for (const Placed& placed : forward_) visited_[placed.node] = 0;
  for (const Placed& placed : backward_) visited_[placed.node] = 0;
  effort_ += countOf(forward_) + countOf(backward_);
  if (!acyclic) return false;

  const auto byPosition = [](const Placed& one, const Placed& other) { return one.position < other.position; };
  std::sort(forward_.begin(), forward_.end(), byPosition);
  std::sort(backward_.begin(), backward_.end(), byPosition);
  backward_.insert(backward_.end(), forward_.begin(), forward_.end());
  freedPositions_.clear();
  for (const Placed& placed : backward_) freedPositions_.push_back(placed.position);
  std::sort(freedPositions_.begin(), freedPositions_.end());
  for (int at = 0; at < countOf(backward_); ++at) {
    positionTrail_.push_back(backward_[at]);
    setPosition(backward_[at].node, freedPositions_[at]);
  }
  return true;
}

/// Gathers what waits for `from` and stands before `target` in the order. False if `target` itself waits for it.
bool Solution::collectForward(NodeId from, NodeId target) {
  const std::int32_t ceiling = cell(target).position;
  const auto reach = [&](NodeId node) {
    if (node == kNone || cell(node).position > ceiling || visited_[node] != 0) return;
    visited_[node] = 1;
    forward_.push_back({node, cell(node).position});
  };
  forward_.clear();
  reach(from);
  for (int done = 0; done < countOf(forward_) && visited_[target] == 0; ++done) {
    const NodeId node = forward_[done].node;
    forEachSeat(node, [&](NodeId seat) { reach(leadOf(next(seat))); });
    for (const Network::Follower& follower : data_.network().followersOf(node)) reach(follower.node);
  }
  return visited_[target] == 0;
}

/// Gathers what `from` waits for and stands after `floor` in the order.
void Solution::collectBackward(NodeId from, std::int32_t floor) {
  const auto reach = [&](NodeId node) {
    if (node == kNone || cell(node).position < floor || visited_[node] != 0) return;
    visited_[node] = 1;
    backward_.push_back({node, cell(node).position});
  };
  reach(from);
  for (int done = 0; done < countOf(backward_); ++done) {
    const NodeId node = backward_[done].node;
    forEachSeat(node, [&](NodeId seat) { reach(leadOf(previous(seat))); });
    for (const Link& link : data_.network().linksInto(node)) reach(link.source);
  }
}

}  // namespace unslip
