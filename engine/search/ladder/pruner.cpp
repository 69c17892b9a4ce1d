#include "search/ladder/pruner.hpp"

#include <algorithm>
#include <cmath>

#include "search/ladder/restate.hpp"
#include "search/solution/home.hpp"

namespace unslip {

namespace {

/// What `makeLadder` will ask of it.
bool passesFinalCheck(const Solution& solution, const Permissions& permissions) {
  const std::optional<Timetable> timetable = permissions.timeIfAllowed(solution.changes());
  return timetable && timetable->finish == solution.finishes();
}

}  // namespace

Pruner::Pruner(const ProblemData& data, const Permissions& permissions, ParetoFront& unpruned)
    : permissions_(permissions),
      unpruned_(unpruned),
      pruned_(data.forecast().delay, permissions.maxChanges(), data.seatCount()),
      solution_(data),
      proof_(solution_) {}

void Pruner::advance() {
  if (toCheck_.empty()) {
    const ParetoFront::Entry* entry = mostUrgent();
    if (entry == nullptr) {
      caughtUpAt_ = unpruned_.revision();
      return;
    }
    seen_.push_back(entry->revision);
    begin(entry->rung.changes);
    return;
  }
  // It goes round until a whole turn drops nothing, since one drop can make an earlier change idle.
  if (dropIfIdle(toCheck_[next_])) checkedSinceDrop_ = 0;
  next_ = (next_ + 1) % countOf(toCheck_);
  if (++checkedSinceDrop_ < countOf(toCheck_)) return;
  if (const std::optional<Changes> fewer = restateReorderings(solution_, permissions_, effort_)) return begin(*fewer);
  toCheck_.clear();
  share(solution_);
}

bool Pruner::dropIfIdle(SeatId seat) {
  if (!solution_.isChanged(seat) || permissions_.isKept(seat)) return false;
  const auto goesHome = [&](PersonId home, SeatId after) { return losesNothingBy({seat, home, after}); };
  if (!anyHome(solution_, seat, goesHome)) return false;
  solution_.commit();
  proof_.follow();
  return true;
}

/// Makes the change only if so.
bool Pruner::losesNothingBy(const Change& change) {
  const Solution::Mark before = solution_.mark();
  if (proof_.applies()) proof_.prepare();
  if (!solution_.move(change.seat, change.to, change.after)) return false;
  if (!proof_.applies()) {
    solution_.propagate();
  } else if (!solution_.propagateWithin(proof_.latestEnds())) {
    const bool loses = proof_.shows(change.seat, solution_.retimedSince(before).back().node);
    solution_.rollBack(before);
    if (loses) return false;
    solution_.move(change.seat, change.to, change.after);
    solution_.propagate();
    proof_.missed(countOf(solution_.retimedSince(before)));
  }
  if (!isLess(before.delay, solution_.delay()) && keepsLimits(solution_, permissions_)) return true;
  solution_.rollBack(before);
  return false;
}

void Pruner::share(const Solution& solution) {
  effort_ += solution.data().network().size() / 2;
  const std::int64_t reported = pruned_.revision();
  pruned_.offer(solution, permissions_);
  UNSLIP_ASSERT(pruned_.revision() == reported || passesFinalCheck(solution, permissions_));
  const std::int64_t before = unpruned_.revision();
  unpruned_.offer(solution, permissions_);
  if (unpruned_.revision() > before) seen_.push_back(unpruned_.revision());
}

/// Of the rungs that would be reported, the one that adds most to the pruned ladder for the work that it takes, with a
/// lean towards the short ones that managers choose, and the last, which says how much can be won at all.
const ParetoFront::Entry* Pruner::mostUrgent() {
  const std::vector<ParetoFront::Entry>& entries = unpruned_.entries();
  std::erase_if(seen_, [&](std::int64_t revision) {
    return std::none_of(entries.begin(), entries.end(),
                        [&](const ParetoFront::Entry& entry) { return entry.revision == revision; });
  });
  effort_ += countOf(entries) * countOf(entries) / 16;
  const ParetoFront::Entry* best = nullptr;
  double bestUrgency = 0;
  for (const ParetoFront::Entry* entry : unpruned_.reported()) {
    if (std::count(seen_.begin(), seen_.end(), entry->revision) > 0) continue;
    const int changes = countOf(entry->rung.changes);
    const double lean = entry == &entries.back() ? 1 : std::sqrt(changes);
    const double urgency = (pruned_.bestWithin(changes) - entry->rung.delay) / (changes * lean);
    if (best != nullptr && urgency <= bestUrgency) continue;
    best = entry;
    bestUrgency = urgency;
  }
  return best;
}

void Pruner::begin(const Changes& changes) {
  solution_.become(changes);
  proof_.follow();
  toCheck_ = solution_.changed();
  next_ = checkedSinceDrop_ = 0;
}

}  // namespace unslip
