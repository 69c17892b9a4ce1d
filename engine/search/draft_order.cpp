// The draft's topological order, kept up as Pearce and Kelly (2006) describe.
#include <algorithm>

#include "search/draft.hpp"

namespace unslip {

/// Follows the forecast's order, pulling forward whatever a node now waits for. That keeps the order close to that of
/// time, where a move disturbs little of it.
bool Draft::orderFromScratch() {
  enum State : std::uint8_t { Unseen, Waiting, Ordered };
  const Network& network = situation_.network();
  order_.clear();
  bool acyclic = true;
  // A node on this stack keeps, as its `position`, how many of its links it has looked at.
  std::vector<Placed>& stack = ahead_;
  stack.clear();
  for (const NodeId root : forecastOrder_) {
    if (visited_[root] == Unseen) stack.push_back({root, 0});
    while (!stack.empty()) {
      const NodeId node = stack.back().node;
      visited_[node] = Waiting;
      const std::span<const Link> links = network.linksInto(node);
      const int seen = stack.back().position++;
      if (seen > countOf(links)) {
        visited_[node] = Ordered;
        cell(node).position = countOf(order_);
        order_.push_back(node);
        stack.pop_back();
        continue;
      }
      const NodeId awaited = seen < countOf(links) ? links[seen].source : previous(node);
      if (awaited == kNone) continue;
      acyclic = acyclic && visited_[awaited] != Waiting;
      if (visited_[awaited] == Unseen) stack.push_back({awaited, 0});
    }
  }
  std::fill(visited_.begin(), visited_.end(), 0);
  return acyclic;
}

/// Mends the order after `second` has come to wait for `first`. False if that closes a cycle.
bool Draft::orderBefore(NodeId first, NodeId second) {
  if (cell(first).position < cell(second).position) return true;
  behind_.clear();
  const bool acyclic = collectAhead(second, first);
  if (acyclic) collectBehind(first, cell(second).position);
  for (const Placed& placed : ahead_) visited_[placed.node] = 0;
  for (const Placed& placed : behind_) visited_[placed.node] = 0;
  effort_ += countOf(ahead_) + countOf(behind_);
  if (!acyclic) return false;

  const auto byPosition = [](const Placed& one, const Placed& other) { return one.position < other.position; };
  std::sort(ahead_.begin(), ahead_.end(), byPosition);
  std::sort(behind_.begin(), behind_.end(), byPosition);
  behind_.insert(behind_.end(), ahead_.begin(), ahead_.end());
  freedPositions_.clear();
  for (const Placed& placed : behind_) freedPositions_.push_back(placed.position);
  std::sort(freedPositions_.begin(), freedPositions_.end());
  for (int at = 0; at < countOf(behind_); ++at) {
    positionTrail_.push_back(behind_[at]);
    cell(behind_[at].node).position = freedPositions_[at];
    order_[freedPositions_[at]] = behind_[at].node;
  }
  return true;
}

/// Gathers what waits for `from` and stands before `target` in the order. False if `target` itself waits for it.
bool Draft::collectAhead(NodeId from, NodeId target) {
  const std::int32_t ceiling = cell(target).position;
  const auto reach = [&](NodeId node) {
    if (node == kNone || cell(node).position > ceiling || visited_[node] != 0) return;
    visited_[node] = 1;
    ahead_.push_back({node, cell(node).position});
  };
  ahead_.clear();
  reach(from);
  for (int done = 0; done < countOf(ahead_) && visited_[target] == 0; ++done) {
    const NodeId node = ahead_[done].node;
    reach(next(node));
    for (const Network::Follower& follower : situation_.network().followersOf(node)) reach(follower.node);
  }
  return visited_[target] == 0;
}

/// Gathers what `from` waits for and stands after `floor` in the order.
void Draft::collectBehind(NodeId from, std::int32_t floor) {
  const auto reach = [&](NodeId node) {
    if (node == kNone || cell(node).position < floor || visited_[node] != 0) return;
    visited_[node] = 1;
    behind_.push_back({node, cell(node).position});
  };
  reach(from);
  for (int done = 0; done < countOf(behind_); ++done) {
    const NodeId node = behind_[done].node;
    reach(previous(node));
    for (const Link& link : situation_.network().linksInto(node)) reach(link.source);
  }
}

}  // namespace unslip
