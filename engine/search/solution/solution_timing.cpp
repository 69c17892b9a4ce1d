// The solution's dates. This is the search's hot loop.
#include <algorithm>
#include <bit>
#include <utility>

#include "search/solution/solution.hpp"

namespace unslip {

namespace {

/// What timing a seat in shared time costs, counted in timed nodes.
constexpr int kEffortOfSeat = 3;

inline void flagIf(bool wanted, std::uint64_t* stale, std::int32_t position) {
  const auto at = static_cast<std::uint32_t>(position);
  stale[at / 64] |= static_cast<std::uint64_t>(wanted) << (at % 64);
}

}  // namespace

[[gnu::always_inline]] inline Time Solution::plainStart(const Cell& bounded) const {
  Time start = bounded.earliest;
  for (const NodeId source : bounded.sources) start = std::max(start, askedByPlainLink(span(source)));
  return start;
}

Bounds Solution::linkBounds(NodeId node) const {
  const Cell& bounded = cell(node);
  if (bounded.moreSources) return boundsByLinks(data_, node, bounded.earliest, [&](NodeId id) { return span(id); });
  return {plainStart(bounded)};
}

void Solution::timeInGeneral(Cell& timed, NodeId node) const {
  const Bounds bounds = boundsOf(*this, node);
  timed.ready = bounds.start;
  const bool atBest = timed.removed || timing_ == Timing::AtBest;
  timed.span = atBest ? placeAtBest(*timed.calendar, timed.work, bounds) : place(*timed.calendar, timed.work, bounds);
}

[[gnu::always_inline]] inline void Solution::time(Cell& timed, NodeId node) const {
  if (timed.moreSources || timed.work == 0) return timeInGeneral(timed, node);
  const Time ready = queuedBehind(span(timed.previous), {plainStart(timed)}).start;
  timed.ready = ready;
  timed.span = placeFrom(*timed.calendar, timed.work, ready);
}

Time Solution::firstReady(ActivityId activity) const {
  Time first = kNever;
  forEachSeat(activity, [&](SeatId seat) { first = std::min(first, cell(seat).ready); });
  return first;
}

void Solution::flag(NodeId node) { flagIf(true, stale_.data(), cell(node).position); }

template <bool kSharesTime>
[[gnu::always_inline]] inline void Solution::flagFollowers(NodeId node, Span was) {
  const Cell& timed = cell(node);
  // A bound that has moved matters to a node only if it was, or now is, the latest of that node's bounds.
  const auto reachOf = [](Time before, Time now) { return before == now ? kDistantPast - 1 : std::max(before, now); };
  const Time reach = reachOf(askedByPlainLink(was), askedByPlainLink(timed.span));
  std::uint64_t* stale = stale_.data();
  if (!kSharesTime) {
    flagIf(reachOf(freeAfter(was), freeAfter(timed.span)) >= cell(timed.next).ready, stale, cell(timed.next).position);
  }
  for (const NodeId follower : timed.followers) {
    // A team is ready when the first of its seats is, which need not be the assignee's.
    const bool isTeam = kSharesTime && cell(follower).isInTeam && reach >= kDistantPast;
    flagIf(reach >= cell(follower).ready || (isTeam && reach >= firstReady(follower)), stale, cell(follower).position);
  }
  if (timed.moreFollowers && was != timed.span) {
    for (const Network::Follower& follower : data_.network().followersOf(node)) {
      flagIf(true, stale, cell(follower.node).position);
    }
  }
  if (timed.isSink) {
    const DeadlineId deadline = data_.network()[node].deadline;
    const bool isListed = !touchedDeadlines_.empty() && touchedDeadlines_.back() == deadline;
    if (reachOf(was.end, timed.span.end) >= standings_[deadline].end && !isListed)
      touchedDeadlines_.push_back(deadline);
  }
}

template <bool kBounded, bool kSharesTime>
bool Solution::propagateEdits(const Time* latestEnd) {
  UNSLIP_ASSERT(state_ != State::Abandoned);
  std::int32_t first = countOf(order_);
  for (const NodeId node : edited_) {
    if (node == kNone) continue;
    flagIf(true, stale_.data(), cell(node).position);
    first = std::min(first, cell(node).position);
  }
  edited_.clear();
  touchedDeadlines_.clear();
  if (timeTrail_.size() < timesOnTrail_ + cells_.size()) timeTrail_.resize(timesOnTrail_ + cells_.size());

  Retimed* const start = timeTrail_.data() + timesOnTrail_;
  Retimed* trail = start;
  const int words = countOf(stale_);
  bool within = true;
  for (int word = first / 64; word < words && within; ++word) {
    while (stale_[word] != 0) {
      const NodeId node = order_[word * 64 + std::countr_zero(stale_[word])];
      stale_[word] &= stale_[word] - 1;
      Cell& timed = cell(node);
      const Span was = timed.span;
      *trail++ = {node, timed.ready, was};
      if (kSharesTime && (timed.person != kNone || timed.removed)) {
        trail = timeSeats(node, trail);
      } else {
        time(timed, node);
      }
      if (kBounded && timed.span.end > std::max(latestEnd[node], was.end)) {
        std::fill(stale_.begin() + word, stale_.end(), 0);
        within = false;
        break;
      }
      flagFollowers<kSharesTime>(node, was);
    }
  }
  timesOnTrail_ += static_cast<std::int32_t>(trail - start);
  effort_ += (kSharesTime ? kEffortOfSeat : 1) * (trail - start);
  if (kSharesTime) calmQueues();
  state_ = within ? State::Propagated : State::Abandoned;
  if (!within) {
    if (kFullAssert) checkDates(cell((trail - 1)->node).position + 1);
    return false;
  }

  updateTouchedStandings();
  if (kFullAssert) checkDates(countOf(order_));
  return true;
}

void Solution::propagate() {
  data_.sharesTime() ? propagateEdits<false, true>(nullptr) : propagateEdits<false, false>(nullptr);
}

bool Solution::propagateWithin(std::span<const Time> latestEnd) {
  return data_.sharesTime() ? propagateEdits<true, true>(latestEnd.data())
                            : propagateEdits<true, false>(latestEnd.data());
}

void Solution::timeFromScratch() {
  for (const NodeId node : order_) {
    if (isTimedBySeats(*this, node)) {
      timeSeats(node, nullptr);
    } else if (!data_.network()[node].isFinished()) {
      time(cell(node), node);
    }
  }
  stayTrail_.clear();
  calmQueues();
  std::fill(stale_.begin(), stale_.end(), 0);
  effort_ += 2 * order_.size() * (data_.sharesTime() ? kEffortOfSeat : 1);
  delay_ = 0;
  breach_ = 0;
  for (DeadlineId deadline = data_.deadlineCount() - 1; deadline >= 0; --deadline) {
    standings_[deadline] = {deadline};
    updateStanding(deadline);
  }
  if (kFullAssert) checkDates(countOf(order_));
}

/// The last first, so that each comes after those within it.
void Solution::updateTouchedStandings() {
  std::make_heap(touchedDeadlines_.begin(), touchedDeadlines_.end());
  for (DeadlineId last = kNone; !touchedDeadlines_.empty();) {
    std::pop_heap(touchedDeadlines_.begin(), touchedDeadlines_.end());
    const DeadlineId deadline = touchedDeadlines_.back();
    touchedDeadlines_.pop_back();
    if (std::exchange(last, deadline) == deadline) continue;
    standingTrail_.push_back(standings_[deadline]);
    updateStanding(deadline);
    const DeadlineId outer = data_.deadlines()[deadline].outer;
    if (outer == kNone || std::max(standingTrail_.back().end, standings_[deadline].end) < standings_[outer].end)
      continue;
    touchedDeadlines_.push_back(outer);
    std::push_heap(touchedDeadlines_.begin(), touchedDeadlines_.end());
  }
}

void Solution::updateStanding(DeadlineId deadline) {
  Time end = data_.network().leastEndOf(deadline);
  for (const NodeId node : data_.network().sinksOf(deadline)) end = std::max(end, span(node).end);
  for (const DeadlineId inner : data_.deadlines()[deadline].inner) end = std::max(end, standings_[inner].end);
  const Day finish = dayOf(end - 1);
  const int breach = data_.breachOf(deadline, finish);
  const int delay = data_.delayOf(deadline, finish);
  Standing& standing = standings_[deadline];
  delay_ += data_.weight(deadline) * (delay - standing.delay);
  breach_ += breach - standing.breach;
  standing = {deadline, end, delay, breach};
}

}  // namespace unslip
