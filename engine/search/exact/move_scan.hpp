#pragma once

#include <cstdint>
#include <vector>

#include "model/random.hpp"
#include "schedule/latest_dates.hpp"
#include "search/ladder/pareto_front.hpp"
#include "search/permissions.hpp"
#include "search/solution/solution.hpp"

namespace unslip {

/// Finds, in steps, the best rungs that are one move away from a proposal. It takes each seat that holds a late
/// project out of its queue, which bounds what moving it can gain, and tries every place for those whose bound beats
/// the front. From the forecast, that gives the best single change exactly.
class MoveScan {
 public:
  MoveScan(const ProblemData& data, const Permissions& permissions, ParetoFront& front);

  /// Of the moves that can at best equal a rung, it tries `ties`, to find one that upsets less.
  void begin(const Changes& from, int ties);
  void advance();
  [[nodiscard]] bool done() const { return tried_ == countOf(candidates_); }
  /// Whether a scan from the forecast misses nothing.
  [[nodiscard]] bool isExact() const { return !anomalies_ || isSmall(); }
  [[nodiscard]] std::int64_t effort() const { return solution_.effort() + effort_; }
  [[nodiscard]] std::int64_t movesPriced() const { return movesPriced_; }

 private:
  struct Candidate {
    double bound = 0;
    SeatId seat = kNone;
    /// How many there are once it has moved.
    int changes = 0;
  };

  [[nodiscard]] bool isSmall() const;
  std::vector<bool> seatsWorthMoving();
  void boundNext();
  void tryNext();
  [[nodiscard]] bool isPromising(const Candidate& candidate) const;
  void removeForTrying(const Candidate& candidate);
  void tryQueueOf(PersonId person, const Candidate& candidate);
  [[nodiscard]] Time freeBehindSurely(SeatId ahead, SeatId seat, PersonId person) const;
  /// False if a seat whose activity has at best this span is sure to hold up the one behind it for too long.
  [[nodiscard]] bool fitsAheadOf(SeatId next, SeatId seat, PersonId person, Span span) const;

  const ProblemData& data_;
  const Permissions& permissions_;
  ParetoFront& front_;
  Solution solution_;
  LatestDates latest_;
  Random random_{0};
  bool anomalies_;
  /// Bounds and chains are not sure where there are anomalies, so a portfolio that is small enough does without.
  bool triesAll_ = false;
  Solution::Mark start_;
  std::vector<Candidate> candidates_;
  int bounded_ = 0;
  int tried_ = 0;
  std::vector<PersonId> peopleLeft_;
  int tiesLeft_ = 0;
  std::int64_t effort_ = 0;
  std::int64_t movesPriced_ = 0;
};

}  // namespace unslip
