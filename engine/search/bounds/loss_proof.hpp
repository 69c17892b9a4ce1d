#pragma once

#include <cstdint>
#include <vector>

#include "model/random.hpp"
#include "schedule/latest_dates.hpp"
#include "search/solution/solution.hpp"

namespace unslip {

/// Shows that a move adds delay or breaks the hard rule, without timing all that it shifts. One chain from the moved
/// seat to a project's end is enough, if it loses more than the late projects that the seat held could gain.
class LossProof {
 public:
  explicit LossProof(const Solution& solution);

  /// In shared time no one chain holds a project, so nothing is proved this way.
  [[nodiscard]] bool applies() const { return !data_.sharesTime(); }
  /// Call this when the solution that moves are compared with has changed, and `prepare` before each move.
  void follow() { isPrepared_ = false; }
  void prepare();
  /// A move took so much effort to time for want of a proof.
  void missed(int effort) { missedEffort_ += effort; }

  /// For `Solution::propagateWithin`. They only guide, and are worked out again once too many proofs have been missed.
  [[nodiscard]] std::span<const Time> latestEnds() const { return latest_.ends(); }
  /// Call this when propagating a move of one seat has given up at `overdue`. False proves nothing.
  bool shows(SeatId moved, NodeId overdue);

  [[nodiscard]] std::int64_t effort() const { return effort_; }

 private:
  struct Reached {
    NodeId node = kNone;
    /// No later than it would be if all were timed.
    Span span;
  };

  void traceLateProjects();
  /// Of those that wait for it, the one that it pushes furthest past its latest end. `kNone` if it pushes none past.
  [[nodiscard]] Reached hardestHitBy(const Reached& reached) const;

  const Solution& solution_;
  const ProblemData& data_;
  bool anomalies_;
  LatestDates latest_;
  Random random_{0};
  /// By deadline: its finish, or its due date if that is later.
  std::vector<Day> lastFreeDays_;
  /// By node: the weighted delay of the projects that it holds late.
  std::vector<double> mostGained_;
  std::vector<NodeId> chain_;
  std::vector<NodeId> holders_;
  bool isPrepared_ = false;
  bool isLatestStale_ = true;
  std::int64_t missedEffort_;
  std::int64_t effort_ = 0;
};

}  // namespace unslip
