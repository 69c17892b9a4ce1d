#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "model/calendars.hpp"
#include "model/portfolio.hpp"
#include "schedule/deadlines.hpp"
#include "schedule/plan.hpp"
#include "schedule/timing.hpp"

namespace unslip {

/// A seat's number, and so an activity's too; or past those a gate's.
using NodeId = std::int32_t;

enum class Progress : std::uint8_t { Open, Underway, Finished };

/// One of three things:
/// - An activity with the news applied, which is also its assignee's seat.
/// - A further seat of a team. It has no links, and shares its activity's progress and dates.
/// - A gate: a hidden milestone that carries the links into the finish of work under way, so that they hold back that
///   finish but not the person.
struct Node {
  /// For a gate, the activity that it closes.
  ActivityId activity = kNone;
  /// The node that is linked and timed for it: itself, or a further seat's activity.
  NodeId lead = kNone;
  ProjectId project = kNone;
  /// The nearest that it counts towards.
  DeadlineId deadline = kNone;
  /// Who has it in the forecast, or `kNone`.
  PersonId person = kNone;
  Progress progress = Progress::Open;
  /// What is left for that person at their load, overruns included. 0 for a milestone or a gate.
  Steps work = 0;
  /// All that holds it back besides links and queues: its dates, late starts and the status date.
  Time earliest = kDistantPast;
  /// The start of work under way; both ends of finished work.
  Span actual;
  /// Its gate if it has one, or else itself.
  NodeId finishNode = kNone;
  /// It can be the last of its `deadline`: it is unfinished, and no link makes another node of that outlast it.
  bool isSink = false;
  /// It runs on every day.
  bool elapsed = false;

  [[nodiscard]] bool isFinished() const { return progress == Progress::Finished; }
  /// It stands in someone's queue.
  [[nodiscard]] bool isQueued() const { return person != kNone && !isFinished(); }
  /// The day on which it ends, if its remaining work has this span.
  [[nodiscard]] Day lastDay(Span span) const {
    return work == 0 && span.start == span.end ? milestoneDay(span.end, earliest) : dayOf(span.end - 1);
  }
};

/// The work that is left and the links that still count.
class Network {
 public:
  Network(const Portfolio& portfolio, const Calendars& calendars, const Seats& seats, const Plan& plan, Time now);

  [[nodiscard]] NodeId size() const { return countOf(nodes_); }
  [[nodiscard]] const Node& operator[](NodeId node) const { return nodes_[node]; }

  /// Here a link's `source` is a node.
  [[nodiscard]] std::span<const Link> linksInto(NodeId node) const {
    return {links_.data() + firstLink_[node], links_.data() + firstLink_[node + 1]};
  }

  struct Follower {
    NodeId node = kNone;
    Link link;
  };

  [[nodiscard]] std::span<const Follower> followersOf(NodeId node) const {
    return {followers_.data() + firstFollower_[node], followers_.data() + firstFollower_[node + 1]};
  }

  /// What links see of a node whose remaining work has this span: work under way keeps its real start.
  [[nodiscard]] Span seenByLinks(NodeId node, Span span) const {
    return {nodes_[node].progress == Progress::Underway ? nodes_[node].actual.start : span.start, span.end};
  }

  [[nodiscard]] const Deadlines& deadlines() const { return deadlines_; }
  /// What is due ends with the last of its sinks and of the deadlines within it, but not before `leastEndOf`: the end
  /// that its project's start, its milestones' dates and its finished work set.
  [[nodiscard]] const std::vector<NodeId>& sinksOf(DeadlineId deadline) const { return sinks_[deadline]; }
  [[nodiscard]] Time leastEndOf(DeadlineId deadline) const { return leastEnds_[deadline]; }

 private:
  void addLinks(const Portfolio& portfolio);
  void addFollowers();
  void findSinks(const Portfolio& portfolio);

  std::vector<Node> nodes_;
  Deadlines deadlines_;
  std::vector<Link> links_;
  std::vector<std::int32_t> firstLink_;
  std::vector<Follower> followers_;
  std::vector<std::int32_t> firstFollower_;
  std::vector<std::vector<NodeId>> sinks_;
  std::vector<Time> leastEnds_;
};

}  // namespace unslip
