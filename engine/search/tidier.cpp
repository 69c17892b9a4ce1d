#include "search/tidier.hpp"

#include <algorithm>
#include <cmath>

#include "search/home.hpp"
#include "search/restate.hpp"

namespace unslip {

Tidier::Tidier(const Situation& situation, const Permissions& permissions, Front& rough)
    : permissions_(permissions),
      rough_(rough),
      tidy_(situation.forecast().delay, permissions.maxChanges(), situation.activityCount()),
      draft_(situation),
      proof_(draft_) {}

void Tidier::advance() {
  if (toCheck_.empty()) {
    const Front::Entry* entry = mostUrgent();
    if (entry == nullptr) {
      caughtUpAt_ = rough_.revision();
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
  if (const std::optional<Changes> fewer = restateReorderings(draft_, permissions_, effort_)) return begin(*fewer);
  toCheck_.clear();
  share(draft_);
}

bool Tidier::dropIfIdle(ActivityId activity) {
  if (!draft_.isChanged(activity) || permissions_.isKept(activity)) return false;
  const auto goesHome = [&](PersonId home, ActivityId after) { return losesNothingBy({activity, home, after}); };
  if (!anyHome(draft_, activity, goesHome)) return false;
  draft_.commit();
  proof_.follow();
  return true;
}

/// Makes the change only if so.
bool Tidier::losesNothingBy(const Change& change) {
  const Draft::Mark before = draft_.mark();
  proof_.prepare();
  if (!draft_.move(change.activity, change.to, change.after)) return false;
  if (!draft_.settleWithin(proof_.latestEnds())) {
    const bool loses = proof_.shows(change.activity, draft_.retimedSince(before).back().node);
    draft_.rollBack(before);
    if (loses) return false;
    draft_.move(change.activity, change.to, change.after);
    draft_.settle();
    proof_.missed(countOf(draft_.retimedSince(before)));
  }
  if (!isLess(before.delay, draft_.delay()) && keepsLimits(draft_, permissions_)) return true;
  draft_.rollBack(before);
  return false;
}

void Tidier::adopt(const Draft& draft) { share(draft); }

void Tidier::share(const Draft& draft) {
  effort_ += draft.situation().network().size() / 2;
  tidy_.offer(draft, permissions_);
  const std::int64_t before = rough_.revision();
  rough_.offer(draft, permissions_);
  if (rough_.revision() > before) seen_.push_back(rough_.revision());
}

/// Of the rungs that would be reported, the one that adds most to the tidy ladder for the work that it takes, with a
/// lean towards the short ones that managers choose, and the last, which says how much can be won at all.
const Front::Entry* Tidier::mostUrgent() {
  const std::vector<Front::Entry>& entries = rough_.entries();
  std::erase_if(seen_, [&](std::int64_t revision) {
    return std::none_of(entries.begin(), entries.end(),
                        [&](const Front::Entry& entry) { return entry.revision == revision; });
  });
  effort_ += countOf(entries) * countOf(entries) / 16;
  const Front::Entry* best = nullptr;
  double bestUrgency = 0;
  for (const Front::Entry* entry : rough_.reported()) {
    if (std::count(seen_.begin(), seen_.end(), entry->revision) > 0) continue;
    const int changes = countOf(entry->rung.changes);
    const double lean = entry == &entries.back() ? 1 : std::sqrt(changes);
    const double urgency = (tidy_.bestWithin(changes) - entry->rung.delay) / (changes * lean);
    if (best != nullptr && urgency <= bestUrgency) continue;
    best = entry;
    bestUrgency = urgency;
  }
  return best;
}

void Tidier::begin(const Changes& changes) {
  draft_.become(changes);
  proof_.follow();
  toCheck_ = draft_.changed();
  next_ = checkedSinceDrop_ = 0;
}

}  // namespace unslip
