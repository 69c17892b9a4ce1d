#pragma once

#include <cstdint>
#include <vector>

#include "search/draft.hpp"
#include "search/front.hpp"
#include "search/loss_proof.hpp"
#include "search/permissions.hpp"

namespace unslip {

/// Turns a search's rough rungs into the ones that it reports, in which no change can be dropped without loss. That
/// takes a timing for each change, so it is done in steps during the search, and a stop costs nothing more.
class Tidier {
 public:
  /// A rung that comes out shorter goes back into `rough` too.
  Tidier(const Situation& situation, const Permissions& permissions, Front& rough);

  void advance();
  [[nodiscard]] bool isIdle() const { return toCheck_.empty() && caughtUpAt_ == rough_.revision(); }
  /// Takes a settled draft that another worker has tidied.
  void adopt(const Draft& draft);

  [[nodiscard]] const Front& tidy() const { return tidy_; }
  [[nodiscard]] std::int64_t effort() const { return draft_.effort() + proof_.effort() + effort_; }

 private:
  [[nodiscard]] const Front::Entry* mostUrgent();
  void begin(const Changes& changes);
  bool dropIfIdle(ActivityId activity);
  bool losesNothingBy(const Change& change);
  void share(const Draft& draft);

  const Permissions& permissions_;
  Front& rough_;
  Front tidy_;
  Draft draft_;
  LossProof proof_;
  std::int64_t caughtUpAt_ = 0;
  /// The revisions of the rough rungs that have been seen to.
  std::vector<std::int64_t> seen_;

  std::vector<ActivityId> toCheck_;
  int next_ = 0;
  int checkedSinceDrop_ = 0;
  std::int64_t effort_ = 0;
};

}  // namespace unslip
