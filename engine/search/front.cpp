#include "search/front.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace unslip {

namespace {

constexpr int kEveryRungUpTo = 20;
/// A long proposal shifts nearly every date, and a result lists them all. So the larger the portfolio, the fewer of
/// those are reported: as many as make so many rows.
constexpr int kRowsBeyond = 40'000;
constexpr int kLeastReportedBeyond = 3;
constexpr int kMostReportedBeyond = 10;
/// More than are reported, as places to search from; not all, since each can hold thousands of changes.
constexpr int kKeptBeyond = 60;

int changesIn(const Front::Entry& entry) { return countOf(entry.rung.changes); }

template <typename SpanOf, typename FinishOf>
Upheaval measureUpheaval(const Situation& situation, const SpanOf& spanOf, const FinishOf& finishOf) {
  Upheaval upheaval;
  for (ActivityId id = 0; id < situation.activityCount(); ++id) {
    const Span was = situation.forecast().nodes[id].span;
    const Span is = spanOf(id);
    if (is == was) continue;
    upheaval.shifted += dayOf(is.start) != dayOf(was.start) || dayOf(is.end - 1) != dayOf(was.end - 1) ? 1 : 0;
  }
  for (ProjectId project = 0; project < situation.projectCount(); ++project) {
    upheaval.slack += situation.slackOf(project, finishOf(project));
  }
  return upheaval;
}

}  // namespace

Upheaval upheavalOf(const Draft& draft) {
  return measureUpheaval(
      draft.situation(), [&](NodeId node) { return draft.span(node); },
      [&](ProjectId project) { return draft.finish(project); });
}

Upheaval upheavalOf(const Situation& situation, const Timetable& timetable) {
  return measureUpheaval(
      situation, [&](NodeId node) { return timetable.nodes[node].span; },
      [&](ProjectId project) { return timetable.finish[project]; });
}

bool keepsLimits(const Draft& draft, const Permissions& permissions) {
  return draft.breach() == 0 && permissions.changesInFreeze(draft) == 0;
}

Front::Front(double forecastDelay, int maxChanges, int activities)
    : forecastDelay_(forecastDelay),
      maxChanges_(maxChanges),
      reportedBeyond_(std::clamp(kRowsBeyond / std::max(1, activities), kLeastReportedBeyond, kMostReportedBeyond)) {}

bool Front::wants(int changes, double delay) const {
  if (changes > maxChanges_) return false;
  const Entry* rival = entryWithin(changes);
  if (rival == nullptr) return isLess(delay, forecastDelay_);
  return changesIn(*rival) == changes ? !isLess(rival->rung.delay, delay) : isLess(delay, rival->rung.delay);
}

bool Front::takes(int changes, double delay, Upheaval upheaval) const {
  return isLess(delay, bestWithin(changes)) || upheaval.isMilderThan(entryWithin(changes)->upheaval);
}

bool Front::offer(const Draft& draft, const Permissions& permissions) {
  if (draft.breach() > 0 || !wants(draft.changeCount(), draft.delay()) || !keepsLimits(draft, permissions))
    return false;
  const Upheaval upheaval = upheavalOf(draft);
  return takes(draft.changeCount(), draft.delay(), upheaval) && offer({draft.delay(), draft.changes()}, upheaval);
}

bool Front::offerInPassing(const Draft& draft, const Permissions& permissions) {
  const int changes = draft.changeCount();
  if (changes <= kEveryRungUpTo || !isLess(draft.delay(), bestWithin(changes))) return offer(draft, permissions);
  return changes <= maxChanges_ && keepsLimits(draft, permissions) &&
         offer({draft.delay(), draft.changes()}, {std::numeric_limits<int>::max()});
}

bool Front::offer(Rung rung, Upheaval upheaval) {
  const int changes = countOf(rung.changes);
  if (!wants(changes, rung.delay) || !takes(changes, rung.delay, upheaval)) return false;
  const bool isShorter = isLess(rung.delay, bestWithin(changes));
  ++revision_;
  const std::int64_t gain = isShorter ? ++gains_ : entryWithin(changes)->gain;
  std::erase_if(entries_, [&](const Entry& entry) {
    return changesIn(entry) >= changes && !isLess(entry.rung.delay, rung.delay);
  });
  const auto longer = std::partition_point(entries_.begin(), entries_.end(),
                                           [&](const Entry& entry) { return changesIn(entry) < changes; });
  entries_.insert(longer, {std::move(rung), upheaval, gain, revision_});

  if (countOf(entries_) > kEveryRungUpTo + 2 * kKeptBeyond) {
    std::vector<Entry> kept;
    for (const Entry* entry : thinned(kKeptBeyond)) kept.push_back(*entry);
    entries_ = std::move(kept);
  }
  countWithin_.clear();
  for (int at = 0; at < countOf(entries_); ++at) countWithin_.resize(changesIn(entries_[at]), at);
  countWithin_.push_back(countOf(entries_));
  return isShorter;
}

std::vector<const Front::Entry*> Front::thinned(int most) const {
  std::vector<const Entry*> kept;
  for (const Entry& entry : entries_) kept.push_back(&entry);
  const auto first = static_cast<int>(std::count_if(
      entries_.begin(), entries_.end(), [](const Entry& entry) { return changesIn(entry) <= kEveryRungUpTo; }));
  // Without a rung, whoever can afford it but not the next loses its gain over the one before.
  const auto loss = [&](int at) {
    const double before = at == 0 ? forecastDelay_ : kept[at - 1]->rung.delay;
    return (before - kept[at]->rung.delay) * (changesIn(*kept[at + 1]) - changesIn(*kept[at]));
  };
  while (countOf(kept) > first + most) {
    int least = first;
    for (int at = first + 1; at + 1 < countOf(kept); ++at) {
      if (loss(at) < loss(least)) least = at;
    }
    kept.erase(kept.begin() + least);
  }
  return kept;
}

std::vector<const Front::Entry*> Front::reported() const { return thinned(reportedBeyond_); }

std::vector<Rung> Front::rungs() const {
  std::vector<Rung> rungs;
  for (const Entry* entry : reported()) rungs.push_back(entry->rung);
  return rungs;
}

}  // namespace unslip
