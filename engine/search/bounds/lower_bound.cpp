#include "search/bounds/lower_bound.hpp"

#include <algorithm>

#include "schedule/node_timing.hpp"
#include "search/bounds/load_bound.hpp"

namespace unslip {

namespace {

/// Up to so many able people are tried on their own calendars. Among more, someone is nearly always there.
constexpr int kMostTriedOneByOne = 8;

/// Times every node as if nobody had to queue for anything but locked work, nothing slowed anyone down, and whoever may
/// catch up did so at full time.
class Relaxation {
 public:
  explicit Relaxation(const ProblemData& data)
      : data_(data),
        spans_(data.network().size()),
        finish_(data.deadlines().starts()),
        underWay_(data.personCount()),
        lastLocked_(data.personCount()) {
    for (PersonId person = 0; person < data.personCount(); ++person) {
      for (const SeatId seat : data.queues()[person]) {
        // A team's dates depend on other queues too.
        if (!data.blocksQueue(seat) || data.seats().isInTeam(seat)) break;
        underWay_[person] = data.forecast().nodes[seat].stay;
      }
    }
    for (const NodeId id : data.forecast().order) time(id);
    data.deadlines().carryOutwards(finish_);
  }

  [[nodiscard]] const std::vector<Span>& spans() const { return spans_; }
  [[nodiscard]] const std::vector<Day>& finish() const { return finish_; }

 private:
  void time(NodeId id) {
    const Node& node = data_.network()[id];
    const Bounds bounds = boundsByLinks(data_, id, node.earliest, [&](NodeId source) { return spans_[source]; });
    Span& span = spans_[id];
    if (node.isFinished() || node.lead != id) {
      span = node.isFinished() ? node.actual : spans_[node.lead];
    } else if (node.person == kNone) {
      span = placeAtBest(data_.calendarOf(id, kNone), node.work, bounds);
    } else if (data_.seats().isInTeam(id)) {
      span = spanOfTeam(id, bounds);
    } else if (data_.isLocked(id)) {
      Stay& last = lastLocked_[node.person];
      const Time join = readyBehind(last, id, node.person, bounds.start);
      span = spanWith(id, node.person, node.work, {join, bounds.end});
      last = {join, span.end, data_.seats()[id].load};
    } else {
      span = spanWithAnyone(id, bounds);
    }
    finish_[node.deadline] = std::max(finish_[node.deadline], node.lastDay(span));
  }

  [[nodiscard]] Time readyBehind(const Stay& ahead, SeatId seat, PersonId person, Time start) const {
    return std::max(start, freeBehind(ahead, data_.seats()[seat].load, data_.seats().capacityOf(person)));
  }

  /// `kNone` stands for anyone.
  [[nodiscard]] const Calendar& daysOf(PersonId person) const {
    return person == kNone ? data_.calendars().anyone() : data_.calendars().of(person);
  }

  [[nodiscard]] Span spanWith(SeatId seat, PersonId person, Steps work, Bounds bounds) const {
    return placeAtBest(daysOf(person), stepsAtBest(data_.seats(), seat, person, work), bounds);
  }

  [[nodiscard]] Span spanWithAnyone(SeatId seat, Bounds bounds) const {
    const Activity& activity = data_.activityOf(seat);
    if (countOf(data_.peopleWith(activity.skill)) + countOf(activity.durations) > kMostTriedOneByOne) {
      return spanWith(seat, kNone, data_.leastWork(seat), bounds);
    }
    Span best{kDistantFuture, kDistantFuture};
    for (const PersonId person : data_.ablePeople(seat)) {
      const Time ready = readyBehind(underWay_[person], seat, person, bounds.start);
      const Span span = spanWith(seat, person, data_.workFor(seat, person), {ready, bounds.end});
      best = {std::min(best.start, span.start), std::min(best.end, span.end)};
    }
    return best;
  }

  Span spanOfTeam(ActivityId activity, Bounds bounds) {
    const Seats& seats = data_.seats();
    team_.begin(seats[activity].fullFrom == kNever ? kNever : kDistantPast);
    for (const SeatId seat : seats.of(activity)) {
      const PersonId person = data_.hasNoOtherTaker(seat) ? seats[seat].person : kNone;
      team_.addSeat(daysOf(person), seats.capacityOf(person), seats[seat].load, data_.leastWork(seat), bounds.start);
    }
    return team_.placeAtBest(bounds.end);
  }

  const ProblemData& data_;
  std::vector<Span> spans_;
  std::vector<Day> finish_;
  /// By person: the last of the locked work under way that heads their queue.
  std::vector<Stay> underWay_;
  /// By person: their last locked activity so far. Locked work keeps its order.
  std::vector<Stay> lastLocked_;
  Team team_;
};

}  // namespace

std::vector<Day> earliestByLinks(const ProblemData& data) { return Relaxation(data).finish(); }

double lowerBound(const ProblemData& data) {
  const Relaxation relaxation(data);
  return loadBound(data, relaxation.spans(), relaxation.finish());
}

}  // namespace unslip
