#pragma once

#include <cstdint>
#include <vector>

#include "model/random.hpp"
#include "schedule/latest_dates.hpp"
#include "search/annealing/places.hpp"
#include "search/permissions.hpp"
#include "search/solution/solution.hpp"

namespace unslip {

/// A solution, and the estimates that guide moves on it. A step makes a move or two, is timed, and is then accepted or
/// rejected. The latest dates are allowed to go a little stale, since they only guide.
class MoveEvaluator {
 public:
  MoveEvaluator(const ProblemData& data, const Permissions& permissions, Random& random);

  /// A banned change is taken back, and no move makes it again.
  void load(const Changes& changes, Veto ban);

  /// A place may be tried if its estimate is at most `tolerance` days worse than where the seat is now, or
  /// `toleranceIfNew` if it would be one more change.
  void beginStep(double tolerance, double toleranceIfNew);
  /// False if the place is not open to it, or closes a cycle.
  bool move(SeatId seat, PersonId person, SeatId after);
  /// False if the step soon proves hopeless.
  bool propagate() { return solution_.propagateWithin(hopelessAfter_); }
  /// By how many days the step has raised the sum of each seat's lateness against its latest end.
  [[nodiscard]] double addedLateness() const;
  void accept();
  void reject();

  struct Moved {
    SeatId seat = kNone;
    PersonId from = kNone;
    Time end = 0;
    Time hopelessAfter = 0;
  };
  [[nodiscard]] const std::vector<Moved>& moved() const { return moved_; }

  /// For a seat's next place. It knows of the step's moves so far, but not of their dates.
  Place drawPlace(SeatId seat);
  Place drawPlaceByEjecting(SeatId seat) { return places_.drawByEjecting(seat); }
  [[nodiscard]] Steps toleratedOvershoot(SeatId seat) const;

  [[nodiscard]] const Solution& solution() const { return solution_; }
  [[nodiscard]] const Permissions& permissions() const { return permissions_; }
  [[nodiscard]] Random& random() { return random_; }
  [[nodiscard]] std::int64_t effort() const { return solution_.effort() + places_.effort() + effort_; }

 private:
  void refreshLatest();
  void forgetMovedQueues();

  const Permissions& permissions_;
  Random& random_;
  Solution solution_;
  LatestDates latest_;
  Places places_;
  Veto ban_;
  Time grace_;
  std::vector<Day> targets_;
  /// By node.
  std::vector<Time> hopelessAfter_;

  Solution::Mark before_;
  std::vector<Moved> moved_;
  double tolerance_ = 0;
  double toleranceIfNew_ = 0;

  std::int64_t refreshedAt_ = 0;
  std::int64_t acceptedSinceRefresh_ = 0;
  std::int64_t effort_ = 0;
};

}  // namespace unslip
