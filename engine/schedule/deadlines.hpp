#pragma once

#include <algorithm>
#include <vector>

#include "schedule/plan.hpp"

namespace unslip {

/// A project's number is also that of its due date. The deadlines within projects come after those, each later than
/// the one that it lies within.
using DeadlineId = std::int32_t;

/// Something that is due: a project, or a group or an activity with a deadline and with work that is not finished.
struct Deadline {
  ProjectId project = kNone;
  /// At most one of these two is set.
  GroupId group = kNone;
  ActivityId activity = kNone;
  Day due = 0;
  double weight = 1;
  /// The nearest that all its work counts towards too. `kNone` for a project.
  DeadlineId outer = kNone;
  /// Those whose `outer` it is.
  std::vector<DeadlineId> inner;
};

/// Gives it another due date, in a copy of its portfolio.
void moveDeadline(Portfolio& portfolio, const Deadline& deadline, Day due);

/// All that is due, as one tree for each project.
class Deadlines {
 public:
  /// `isFinished` is by activity.
  Deadlines(const Portfolio& portfolio, const Plan& plan, const std::vector<bool>& isFinished);

  [[nodiscard]] DeadlineId size() const { return countOf(all_); }
  [[nodiscard]] const Deadline& operator[](DeadlineId deadline) const { return all_[deadline]; }
  /// The nearest that an activity counts towards.
  [[nodiscard]] DeadlineId innermostOf(ActivityId activity) const { return innermost_[activity]; }
  /// Whether work that counts towards `deadline` counts towards `outer`, which may be the same.
  [[nodiscard]] bool isWithin(DeadlineId deadline, DeadlineId outer) const;

  /// By deadline: its project's start, before which nothing counts as ended.
  [[nodiscard]] const std::vector<Day>& starts() const { return starts_; }
  /// Given the last day of the work that counts towards each first, makes each end with those within it.
  void carryOutwards(std::vector<Day>& finish) const;
  /// Given a last day for each, holds those within it to that day too.
  [[nodiscard]] std::vector<Day> carriedInwards(std::vector<Day> lastDays) const;

 private:
  DeadlineId add(Deadline deadline);

  std::vector<Deadline> all_;
  std::vector<DeadlineId> innermost_;
  std::vector<Day> starts_;
};

}  // namespace unslip
