#include "search/exact/move_scan.hpp"

#include <algorithm>

#include "model/sorting.hpp"
#include "search/chain.hpp"

namespace unslip {

namespace {

/// Trying every place for every activity takes about a tenth of a second at this many.
constexpr int kMostActivitiesToTryAll = 400;

/// The last day on which a project can end if it is to lose no more than `room` of weighted delay.
Day lastAffordableDay(const Draft& draft, ProjectId project, double room) {
  const Situation& situation = draft.situation();
  const double weight = situation.portfolio().projects[project].weight;
  const Day limit = situation.limit(project);
  const Day from = std::max(draft.finish(project), situation.due(project));
  if (room >= weight * (limit - from)) return limit;
  const auto days = static_cast<Steps>(room / weight + 1e-6);
  const Calendar& calendar = situation.calendars().portfolio();
  return std::min(limit, dayOf(calendar.startAt(calendar.worked(morningOf(from + 1)) + days * kStepsPerDay)));
}

}  // namespace

MoveScan::MoveScan(const Situation& situation, const Permissions& permissions, Front& front)
    : situation_(situation),
      permissions_(permissions),
      front_(front),
      draft_(situation),
      latest_(situation.network().size()),
      anomalies_(hasAnomalies(situation)) {}

bool MoveScan::isSmall() const { return countOf(permissions_.movable()) <= kMostActivitiesToTryAll; }

void MoveScan::begin(const Changes& from, int ties) {
  candidates_.clear();
  bounded_ = tried_ = 0;
  if (!draft_.become(from)) return;
  start_ = draft_.mark();
  triesAll_ = anomalies_ && from.empty() && isSmall();
  tiesLeft_ = ties;
  std::vector<bool> isWorthMoving(situation_.network().size(), triesAll_);
  std::vector<NodeId> chain;
  for (ProjectId project = 0; project < situation_.projectCount(); ++project) {
    if (draft_.delayOf(project) == 0) continue;
    traceChain(draft_, project, random_, chain);
    effort_ += countOf(chain);
    for (const NodeId node : chain) isWorthMoving[node] = true;
  }
  for (const ActivityId activity : permissions_.movable()) {
    const bool isChanged = draft_.isChanged(activity);
    const int changes = draft_.changeCount() + (isChanged ? 0 : 1);
    if (changes > permissions_.maxChanges() || !(isWorthMoving[activity] || (isChanged && ties > 0))) continue;
    candidates_.push_back({0, activity, changes});
  }
  if (triesAll_) bounded_ = countOf(candidates_);
}

void MoveScan::advance() {
  if (bounded_ < countOf(candidates_)) {
    boundNext();
  } else if (!done()) {
    tryNext();
  }
}

void MoveScan::boundNext() {
  Candidate& candidate = candidates_[bounded_++];
  draft_.lift(candidate.activity);
  draft_.settle();
  candidate.bound = draft_.delay();
  draft_.rollBack(start_);
  if (bounded_ < countOf(candidates_)) return;
  stableSort(candidates_, [](const Candidate& one, const Candidate& other) { return one.bound < other.bound; });
}

bool MoveScan::isPromising(const Candidate& candidate) const {
  return triesAll_ || isLess(candidate.bound, front_.bestWithin(candidate.changes)) ||
         (tiesLeft_ > 0 && front_.wants(candidate.changes, candidate.bound));
}

void MoveScan::tryNext() {
  const Candidate& candidate = candidates_[tried_];
  if (isPromising(candidate)) {
    if (peopleLeft_.empty()) liftForTrying(candidate);
    tryQueueOf(peopleLeft_.back(), candidate);
    peopleLeft_.pop_back();
    if (!peopleLeft_.empty()) return;
  }
  peopleLeft_.clear();
  draft_.rollBack(start_);
  ++tried_;
}

void MoveScan::liftForTrying(const Candidate& candidate) {
  peopleLeft_ = permissions_.ablePeople(candidate.activity);
  draft_.lift(candidate.activity);
  draft_.settle();
  // Putting it back only adds delay, and no project can take more of that than the bound leaves room for.
  const double room = std::max(0.0, front_.bestWithin(candidate.changes) - draft_.delay());
  std::vector<Day> targets(situation_.projectCount());
  for (ProjectId project = 0; project < situation_.projectCount(); ++project) {
    targets[project] = triesAll_ ? situation_.limit(project) : lastAffordableDay(draft_, project, room);
  }
  latest_.compute(draft_, targets);
  effort_ += situation_.network().size() / 2;
}

void MoveScan::tryQueueOf(PersonId person, const Candidate& candidate) {
  const ActivityId activity = candidate.activity;
  const Calendar& calendar = situation_.calendars().of(person);
  const Steps work = situation_.workFor(activity, person);
  const Bounds bounds = draft_.linkBounds(activity);
  const Span allowed = latest_.byLinks(activity);
  const Draft::Mark lifted = draft_.mark();
  ActivityId after = permissions_.fence(person);
  do {
    ++effort_;
    const ActivityId ahead = draft_.behind(person, after);
    const Span span = placeAtBest(calendar, work, {std::max(bounds.start, draft_.span(after).end), bounds.end});
    if (span.end > allowed.end || span.start > allowed.start) return;
    if (span.end <= latest_.start(ahead) && permissions_.maySit(draft_, activity, person, after) &&
        draft_.move(activity, person, after)) {
      if (!isLess(candidate.bound, front_.bestWithin(candidate.changes))) --tiesLeft_;
      ++movesPriced_;
      effort_ += 10;
      if (draft_.settleWithin(latest_.ends())) front_.offer(draft_, permissions_);
      draft_.rollBack(lifted);
    }
    after = ahead;
  } while (after != kNone && isPromising(candidate));
}

}  // namespace unslip
