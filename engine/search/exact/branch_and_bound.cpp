#include "search/exact/branch_and_bound.hpp"

#include <algorithm>

namespace unslip {

namespace {

constexpr int kForbidden = 1'000'000;

}  // namespace

BranchAndBound::BranchAndBound(const ProblemData& data, const Permissions& permissions, ParetoFront& front)
    : data_(data),
      permissions_(permissions),
      front_(front),
      solution_(data, Solution::Timing::AtBest),
      exact_(data),
      fixedAhead_(data.seatCount()) {
  for (const std::vector<SeatId>& queue : data.queues()) {
    for (int at = 1; at < countOf(queue); ++at) {
      fixedAhead_[queue[at]] = fixedAhead_[queue[at - 1]] + (permissions.mayMove(queue[at - 1]) ? 0 : 1);
    }
  }
  for (const NodeId node : solution_.order()) {
    if (node >= data.activityCount()) continue;
    for (const SeatId seat : data.seats().of(node)) {
      if (permissions.mayMove(seat)) toInsert_.push_back(seat);
    }
  }
  for (const SeatId seat : toInsert_) solution_.remove(seat);
  solution_.propagate();
  if (!toInsert_.empty()) openLevel(0);
}

void BranchAndBound::openLevel(int changes) {
  const SeatId seat = toInsert_[levels_.size()];
  Level level{solution_.mark(), {}, changes};
  for (const PersonId person : permissions_.ablePeople(seat)) {
    SeatId after = kNone;
    do {
      level.places.push_back({seat, person, after});
      after = solution_.behind(person, after);
    } while (after != kNone);
  }
  effort_ += countOf(level.places);
  levels_.push_back(std::move(level));
}

void BranchAndBound::advance() {
  Level& level = levels_.back();
  if (level.places.empty()) {
    levels_.pop_back();
    return;
  }
  const auto [seat, person, after] = level.places.back();
  level.places.pop_back();
  solution_.rollBack(level.before);
  const int elsewhere = level.changes - changesIn(person);
  if (!solution_.move(seat, person, after)) return;
  const int changes = elsewhere + changesIn(person);
  if (!front_.wants(changes, 0)) return;

  ++movesPriced_;
  solution_.propagate();
  if (solution_.breach() > 0 || !front_.wants(changes, solution_.delay())) return;
  if (levels_.size() == toInsert_.size()) {
    offerLeaf();
  } else {
    openLevel(changes);
  }
}

int BranchAndBound::changesIn(PersonId person) {
  const SeatId fence = permissions_.fence(person);
  bool pastFence = fence == kNone;
  int fixedSeen = 0;
  int queued = 0;
  unchanged_.clear();
  for (SeatId id = solution_.behind(person, kNone); id != kNone; id = solution_.next(id)) {
    ++effort_;
    ++queued;
    if (data_.network()[id].person == person && fixedAhead_[id] == fixedSeen)
      unchanged_.add(solution_.forecastRank(id));
    if (!pastFence && unchanged_.length() < queued) return kForbidden;
    pastFence = pastFence || id == fence;
    fixedSeen += permissions_.mayMove(id) ? 0 : 1;
  }
  return queued - unchanged_.length();
}

void BranchAndBound::offerLeaf() {
  effort_ += 4 * data_.network().size();
  const std::optional<Timetable> timetable = timeQueues(data_, solution_.queues());
  if (!timetable) return;
  const Changes changes = permissions_.changesFor(*timetable);
  if (permissions_.allow(changes, *timetable) && exact_.load(changes)) front_.offer(exact_, permissions_);
}

}  // namespace unslip
