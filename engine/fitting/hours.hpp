#pragma once

#include <set>
#include <utility>

#include "fitting/fitting.hpp"
#include "schedule/timing.hpp"

namespace unslip {

/// Finds when in its first and last day a bar starts and ends, so that work which only meets is no overlap.
class Hours {
 public:
  explicit Hours(const Fitting& fitting);

  /// `asked` is what its links ask. Call it for the bars in the order of their starts.
  Span narrow(ActivityId id, Span span, Bounds asked);

 private:
  /// The last end of other work of its people that is after `span.start`, and no later than `span.end`.
  [[nodiscard]] Time lastEndWithin(ActivityId id, Span span) const;
  [[nodiscard]] bool handsOverOn(ActivityId id, Day day) const;
  [[nodiscard]] Span withinWholeDays(ActivityId id, Span span, Bounds asked) const;

  const Fitting& fitting_;
  /// The days on which a person's bars start, and those that follow an activity at once.
  std::set<std::pair<std::int32_t, Day>> startsOfPeople_;
  std::set<std::pair<std::int32_t, Day>> startsOfFollowers_;
  /// Of each person's bars so far.
  std::set<std::pair<std::int32_t, Time>> ends_;
};

}  // namespace unslip
