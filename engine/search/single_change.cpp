#include "search/single_change.hpp"

#include <algorithm>

#include "search/chain.hpp"

namespace unslip {

namespace {

/// Changes that can at best equal the best are tried only so often, to find one that upsets less.
constexpr int kMostTies = 400;
/// Trying every place for every activity takes about a tenth of a second at this many.
constexpr int kMostActivitiesToTryAll = 400;

}  // namespace

bool hasAnomalies(const Situation& situation) {
  const Network& network = situation.network();
  for (NodeId node = 0; node < network.size(); ++node) {
    const std::span<const Link> links = network.linksInto(node);
    const auto intoFinish = [](const Link& link) { return link.intoFinish(); };
    if (network[node].work > 0 && std::any_of(links.begin(), links.end(), intoFinish)) return true;
  }
  return false;
}

SingleChangeScan::SingleChangeScan(const Situation& situation, const Permissions& permissions, Front& front)
    : situation_(situation),
      permissions_(permissions),
      front_(front),
      draft_(situation),
      latest_(situation.network().size()),
      anomalies_(hasAnomalies(situation)),
      triesAll_(anomalies_ && countOf(permissions.movable()) <= kMostActivitiesToTryAll),
      tiesLeft_(kMostTies) {
  std::vector<bool> holdsLateProject(situation.network().size(), triesAll_);
  Random anyChain(0);
  std::vector<ChainStep> chain;
  for (ProjectId project = 0; project < situation.projectCount(); ++project) {
    if (draft_.delayOf(project) == 0) continue;
    traceChain(draft_, project, anyChain, chain);
    for (const ChainStep& step : chain) holdsLateProject[step.node] = true;
  }
  for (const ActivityId activity : permissions.movable()) {
    if (holdsLateProject[activity]) candidates_.push_back({0, activity});
  }
  if (triesAll_) bounded_ = countOf(candidates_);
}

void SingleChangeScan::advance() {
  if (bounded_ < countOf(candidates_)) {
    boundNext();
  } else if (!done()) {
    tryNext();
  }
}

void SingleChangeScan::boundNext() {
  Candidate& candidate = candidates_[bounded_++];
  const Draft::Mark forecast = draft_.mark();
  draft_.lift(candidate.activity);
  draft_.settle();
  candidate.bound = draft_.delay();
  draft_.rollBack(forecast);
  if (bounded_ < countOf(candidates_)) return;
  std::stable_sort(candidates_.begin(), candidates_.end(),
                   [](const Candidate& one, const Candidate& other) { return one.bound < other.bound; });
}

bool SingleChangeScan::isPromising(double bound) const {
  return triesAll_ || isLess(bound, front_.bestWithin(1)) || (tiesLeft_ > 0 && front_.wants(1, bound));
}

void SingleChangeScan::tryNext() {
  const auto [bound, activity] = candidates_[tried_];
  if (!isPromising(bound)) {
    tried_ = countOf(candidates_);
    return;
  }
  if (peopleLeft_.empty()) liftForTrying(activity);
  tryQueueOf(peopleLeft_.back(), activity);
  peopleLeft_.pop_back();
  if (!peopleLeft_.empty()) return;
  draft_.rollBack({0, 0, 0, 0, situation_.forecast().delay, 0});
  ++tried_;
}

void SingleChangeScan::liftForTrying(ActivityId activity) {
  peopleLeft_ = permissions_.ablePeople(activity);
  draft_.lift(activity);
  draft_.settle();
  // Putting it back only adds delay, and no project can take more of that than the bound leaves room for.
  const double room = front_.bestWithin(1) - draft_.delay();
  const Calendar& calendar = situation_.calendars().portfolio();
  std::vector<Day> targets;
  for (ProjectId project = 0; project < situation_.projectCount(); ++project) {
    const double weight = situation_.portfolio().projects[project].weight;
    const Day limit = situation_.limit(project);
    const Day from = std::max(draft_.finish(project), situation_.due(project));
    const double days = triesAll_ || weight == 0 ? kLastDay : room / weight + 1e-6;
    const bool reachesLimit = days >= limit - from;
    targets.push_back(reachesLimit
                          ? limit
                          : std::min(limit, dayOf(calendar.startAt(calendar.worked(morningOf(from)) +
                                                                   (static_cast<Steps>(days) + 1) * kStepsPerDay))));
  }
  latest_.compute(draft_, targets);
  effort_ += situation_.network().size();
}

void SingleChangeScan::tryQueueOf(PersonId person, ActivityId activity) {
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
    if (!triesAll_ && (span.end > allowed.end || span.start > allowed.start)) return;
    if ((triesAll_ || span.end <= latest_.start(ahead)) && draft_.move(activity, person, after)) {
      if (!isLess(lifted.delay, front_.bestWithin(1))) --tiesLeft_;
      ++movesPriced_;
      if (draft_.settleWithin(latest_.ends())) front_.offer(draft_, permissions_);
      draft_.rollBack(lifted);
    }
    after = ahead;
  } while (after != kNone && isPromising(lifted.delay));
}

}  // namespace unslip
