#include "search/tidier.hpp"

#include <algorithm>
#include <cmath>

#include "search/home.hpp"

namespace unslip {

namespace {

/// Each try times the whole portfolio, and nobody strikes lines from a longer list than this.
constexpr int kMostStruckOut = 40;

bool dropIfIdle(Draft& draft, const Permissions& permissions, ActivityId activity) {
  if (!draft.isChanged(activity) || permissions.isKept(activity)) return false;
  const Draft::Mark before = draft.mark();
  const bool dropped = anyHome(draft, activity, [&](PersonId home, ActivityId after) {
    if (!draft.move(activity, home, after)) return false;
    draft.settle();
    if (!isLess(before.delay, draft.delay()) && keepsLimits(draft, permissions)) return true;
    draft.rollBack(before);
    return false;
  });
  draft.commit();
  return dropped;
}

}  // namespace

Tidier::Tidier(const Situation& situation, const Permissions& permissions, Front& rough)
    : situation_(situation),
      permissions_(permissions),
      rough_(rough),
      tidy_(situation.forecast().delay, permissions.maxChanges()),
      draft_(situation) {}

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
  if (dropIfIdle(draft_, permissions_, toCheck_[next_])) checkedSinceDrop_ = 0;
  next_ = (next_ + 1) % countOf(toCheck_);
  if (++checkedSinceDrop_ < countOf(toCheck_) || restateReorderings()) return;
  toCheck_.clear();
  share(draft_);
}

void Tidier::adopt(const Draft& draft) { share(draft); }

void Tidier::share(const Draft& draft) {
  tidy_.offer(draft, permissions_);
  const std::int64_t before = rough_.revision();
  rough_.offer(draft, permissions_);
  if (rough_.revision() > before) seen_.push_back(rough_.revision());
}

/// Of the rungs that would be reported, the one that adds most to the tidy ladder for the work that it takes, with a
/// lean towards the short ones that managers choose.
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
    const double urgency = (tidy_.bestWithin(changes) - entry->rung.delay) / (changes * std::sqrt(changes));
    if (best != nullptr && urgency <= bestUrgency) continue;
    best = entry;
    bestUrgency = urgency;
  }
  return best;
}

void Tidier::begin(const Changes& changes) {
  draft_.load(changes);
  toCheck_ = draft_.changed();
  next_ = checkedSinceDrop_ = 0;
}

bool Tidier::restateReorderings() {
  const Changes changes = draft_.changes();
  const auto reorders = [&](const Change& change) { return change.to == situation_.network()[change.activity].person; };
  if (std::none_of(changes.begin(), changes.end(), reorders)) return false;
  const auto timeAll = [&](const Changes& list) {
    effort_ += 3 * situation_.network().size();
    return timeChanges(situation_, list);
  };
  const auto beginsAgain = [&](const Changes& list, const std::optional<Timetable>& timetable) {
    if (!timetable || isLess(draft_.delay(), timetable->delay) || !permissions_.allow(list, *timetable)) return false;
    begin(list);
    return true;
  };

  // The same queues can often be reached by moving fewer activities past each other.
  if (const std::optional<Timetable> timetable = timeAll(changes)) {
    const Changes fewest = permissions_.changesFor(*timetable);
    if (fewest.size() < changes.size() && beginsAgain(fewest, timetable)) return true;
  }
  // Where changes follow one that stays in its queue, striking that one from the list takes them along.
  for (int at = 0; at < countOf(changes) && countOf(changes) <= kMostStruckOut; ++at) {
    const auto follows = [&](const Change& change) { return change.after == changes[at].activity; };
    if (!reorders(changes[at]) || std::none_of(changes.begin(), changes.end(), follows)) continue;
    Changes rest = changes;
    rest.erase(rest.begin() + at);
    if (beginsAgain(rest, timeAll(rest))) return true;
  }
  return false;
}

}  // namespace unslip
