#pragma once

#include <cstdint>
#include <vector>

#include "search/draft.hpp"
#include "search/front.hpp"
#include "search/latest.hpp"
#include "search/permissions.hpp"

namespace unslip {

/// Whether more work or a later bound can ever make something start or end sooner. Only links into a finish can do
/// that: longer work then starts sooner, and a finish that is asked for on a day off moves to the end of the next day.
bool hasAnomalies(const Situation& situation);

/// Finds the best single change, exactly, in steps. It lifts each activity that holds a late project out of its queue,
/// which bounds what moving it can gain, and then tries every place for those whose bound is good enough.
class SingleChangeScan {
 public:
  SingleChangeScan(const Situation& situation, const Permissions& permissions, Front& front);

  void advance();
  [[nodiscard]] bool done() const { return bounded_ == countOf(candidates_) && tried_ == countOf(candidates_); }
  /// No single change is better than the front's.
  [[nodiscard]] bool proved() const { return done() && (triesAll_ || !anomalies_); }
  [[nodiscard]] std::int64_t effort() const { return draft_.effort() + effort_; }
  [[nodiscard]] std::int64_t movesPriced() const { return movesPriced_; }

 private:
  struct Candidate {
    double bound = 0;
    ActivityId activity = kNone;
  };

  void boundNext();
  void tryNext();
  [[nodiscard]] bool isPromising(double bound) const;
  void liftForTrying(ActivityId activity);
  void tryQueueOf(PersonId person, ActivityId activity);

  const Situation& situation_;
  const Permissions& permissions_;
  Front& front_;
  Draft draft_;
  Latest latest_;
  bool anomalies_;
  /// Bounds and chains are not sure where there are anomalies, so a portfolio that is small enough does without.
  bool triesAll_;
  std::vector<Candidate> candidates_;
  int bounded_ = 0;
  int tried_ = 0;
  std::vector<PersonId> peopleLeft_;
  int tiesLeft_;
  std::int64_t effort_ = 0;
  std::int64_t movesPriced_ = 0;
};

}  // namespace unslip
