#include "search/exact/exhaustive.hpp"

#include <algorithm>

namespace unslip {

namespace {

constexpr int kForbidden = 1'000'000;

}  // namespace

Exhaustive::Exhaustive(const Situation& situation, const Permissions& permissions, Front& front)
    : situation_(situation),
      permissions_(permissions),
      front_(front),
      draft_(situation, Draft::Timing::AtBest),
      exact_(situation),
      fixedAhead_(situation.activityCount()) {
  for (const std::vector<ActivityId>& queue : situation.queues()) {
    for (int at = 1; at < countOf(queue); ++at) {
      fixedAhead_[queue[at]] = fixedAhead_[queue[at - 1]] + (permissions.mayMove(queue[at - 1]) ? 0 : 1);
    }
  }
  for (const NodeId node : draft_.order()) {
    if (node < situation.activityCount() && permissions.mayMove(node)) toSeat_.push_back(node);
  }
  for (const ActivityId activity : toSeat_) draft_.lift(activity);
  draft_.settle();
  if (!toSeat_.empty()) openLevel(0);
}

void Exhaustive::openLevel(int changes) {
  const ActivityId activity = toSeat_[levels_.size()];
  Level level{draft_.mark(), {}, changes};
  for (const PersonId person : permissions_.ablePeople(activity)) {
    ActivityId after = kNone;
    do {
      level.places.push_back({activity, person, after});
      after = draft_.behind(person, after);
    } while (after != kNone);
  }
  effort_ += countOf(level.places);
  levels_.push_back(std::move(level));
}

void Exhaustive::advance() {
  Level& level = levels_.back();
  if (level.places.empty()) {
    levels_.pop_back();
    return;
  }
  const auto [activity, person, after] = level.places.back();
  level.places.pop_back();
  draft_.rollBack(level.before);
  const int elsewhere = level.changes - changesIn(person);
  if (!draft_.move(activity, person, after)) return;
  const int changes = elsewhere + changesIn(person);
  if (!front_.wants(changes, 0)) return;

  ++movesPriced_;
  draft_.settle();
  if (draft_.breach() > 0 || !front_.wants(changes, draft_.delay())) return;
  if (levels_.size() == toSeat_.size()) {
    offerLeaf();
  } else {
    openLevel(changes);
  }
}

int Exhaustive::changesIn(PersonId person) {
  const ActivityId fence = permissions_.fence(person);
  bool pastFence = fence == kNone;
  int fixedSeen = 0;
  int seated = 0;
  runEnds_.clear();
  for (ActivityId id = draft_.behind(person, kNone); id != kNone; id = draft_.next(id)) {
    ++effort_;
    ++seated;
    if (situation_.network()[id].person == person && fixedAhead_[id] == fixedSeen) {
      const int rank = draft_.forecastRank(id);
      const auto longer = std::lower_bound(runEnds_.begin(), runEnds_.end(), rank);
      if (longer == runEnds_.end()) {
        runEnds_.push_back(rank);
      } else {
        *longer = rank;
      }
    }
    if (!pastFence && countOf(runEnds_) < seated) return kForbidden;
    pastFence = pastFence || id == fence;
    fixedSeen += permissions_.mayMove(id) ? 0 : 1;
  }
  return seated - countOf(runEnds_);
}

void Exhaustive::offerLeaf() {
  Queues queues(situation_.personCount());
  for (PersonId person = 0; person < situation_.personCount(); ++person) {
    for (ActivityId id = draft_.behind(person, kNone); id != kNone; id = draft_.next(id)) queues[person].push_back(id);
  }
  effort_ += 4 * situation_.network().size();
  const std::optional<Timetable> timetable = timeQueues(situation_, queues);
  if (!timetable) return;
  const Changes changes = permissions_.changesFor(*timetable);
  if (permissions_.allow(changes, *timetable) && exact_.load(changes)) front_.offer(exact_, permissions_);
}

}  // namespace unslip
