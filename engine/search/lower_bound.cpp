#include "search/lower_bound.hpp"

#include <algorithm>

#include "schedule/timing.hpp"
#include "search/load_bound.hpp"

namespace unslip {

namespace {

/// Up to so many able people are tried on their own calendars. Among more, someone is nearly always there.
constexpr int kMostTriedOneByOne = 8;

/// Times every node as if nobody had to queue for anything but locked work.
class Relaxation {
 public:
  explicit Relaxation(const Situation& situation)
      : situation_(situation),
        spans_(situation.network().size()),
        freeFrom_(situation.personCount(), kDistantPast),
        lockedUntil_(situation.personCount(), kDistantPast) {
    for (PersonId person = 0; person < situation.personCount(); ++person) {
      for (const ActivityId id : situation.queues()[person]) {
        if (!situation.blocksQueue(id)) break;
        freeFrom_[person] = situation.forecast().nodes[id].span.end;
      }
    }
    for (const Project& project : situation.portfolio().projects) finish_.push_back(project.start);
    for (const NodeId id : situation.forecast().order) time(id);
  }

  [[nodiscard]] const std::vector<Span>& spans() const { return spans_; }
  [[nodiscard]] const std::vector<Day>& finish() const { return finish_; }

 private:
  void time(NodeId id) {
    const Network& network = situation_.network();
    const Node& node = network[id];
    Bounds bounds{node.earliest};
    for (const Link& link : network.linksInto(id)) {
      tighten(bounds, situation_.calendars().portfolio(), link, network.seenByLinks(link.source, spans_[link.source]));
    }
    Span& span = spans_[id];
    if (node.progress == Progress::Finished) {
      span = node.actual;
    } else if (node.person == kNone) {
      span = placeAtBest(situation_.calendars().portfolio(), node.work, bounds);
    } else if (situation_.isLocked(id)) {
      span = spanWith(id, node.person, {std::max(bounds.start, lockedUntil_[node.person]), bounds.end});
      lockedUntil_[node.person] = span.end;
    } else {
      span = spanWithAnyone(id, bounds);
    }
    const Day last = span.start == span.end ? milestoneDay(span.end, node.earliest) : dayOf(span.end - 1);
    finish_[node.project] = std::max(finish_[node.project], last);
  }

  [[nodiscard]] Span spanWith(ActivityId id, PersonId person, Bounds bounds) const {
    return placeAtBest(situation_.calendars().of(person), situation_.workFor(id, person), bounds);
  }

  [[nodiscard]] Span spanWithAnyone(ActivityId id, Bounds bounds) const {
    const Activity& activity = situation_.portfolio().activities[id];
    if (countOf(situation_.peopleWith(activity.skill)) + countOf(activity.durations) > kMostTriedOneByOne) {
      return placeAtBest(situation_.calendars().anyone(), situation_.leastWork(id), bounds);
    }
    Span best{kDistantFuture, kDistantFuture};
    for (const PersonId person : situation_.ablePeople(id)) {
      const Span span = spanWith(id, person, {std::max(bounds.start, freeFrom_[person]), bounds.end});
      best = {std::min(best.start, span.start), std::min(best.end, span.end)};
    }
    return best;
  }

  const Situation& situation_;
  std::vector<Span> spans_;
  std::vector<Day> finish_;
  /// By person: the end of the locked work under way that heads their queue.
  std::vector<Time> freeFrom_;
  /// By person: the end of their last locked activity so far. Locked work keeps its order.
  std::vector<Time> lockedUntil_;
};

}  // namespace

std::vector<Day> earliestByLinks(const Situation& situation) { return Relaxation(situation).finish(); }

double lowerBound(const Situation& situation) {
  const Relaxation relaxation(situation);
  return loadBound(situation, relaxation.spans(), relaxation.finish());
}

}  // namespace unslip
