#include "search/ladder/pareto_front.hpp"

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

int changesIn(const ParetoFront::Entry& entry) { return countOf(entry.rung.changes); }

template <typename SpanOf, typename FinishOf>
Upheaval measureUpheaval(const ProblemData& data, const SpanOf& spanOf, const FinishOf& finishOf) {
  Upheaval upheaval;
  for (ActivityId id = 0; id < data.activityCount(); ++id) {
    const Span was = data.forecast().nodes[id].span;
    const Span is = spanOf(id);
    if (is == was) continue;
    upheaval.shifted += dayOf(is.start) != dayOf(was.start) || dayOf(is.end - 1) != dayOf(was.end - 1) ? 1 : 0;
  }
  for (ProjectId project = 0; project < data.projectCount(); ++project) {
    upheaval.slack += data.slackOf(project, finishOf(project));
  }
  return upheaval;
}

}  // namespace

Upheaval upheavalOf(const Solution& solution) {
  Upheaval upheaval = measureUpheaval(
      solution.data(), [&](NodeId node) { return solution.span(node); },
      [&](ProjectId project) { return solution.finish(project); });
  if (!solution.data().sharesTime()) return upheaval;
  for (const SeatId seat : solution.changed()) upheaval.nominal += solution.stay(seat).isEmpty() ? 1 : 0;
  return upheaval;
}

Upheaval upheavalOf(const ProblemData& data, const Changes& changes, const Timetable& timetable) {
  Upheaval upheaval = measureUpheaval(
      data, [&](NodeId node) { return timetable.nodes[node].span; },
      [&](ProjectId project) { return timetable.finish[project]; });
  for (const Change& change : changes) upheaval.nominal += timetable.nodes[change.seat].stay.isEmpty() ? 1 : 0;
  return upheaval;
}

bool keepsLimits(const Solution& solution, const Permissions& permissions) {
  return solution.breach() == 0 && permissions.changesInFreeze(solution) == 0 && permissions.holdsKept(solution);
}

ParetoFront::ParetoFront(double forecastDelay, int maxChanges, int activities)
    : forecastDelay_(forecastDelay),
      maxChanges_(maxChanges),
      reportedBeyond_(std::clamp(kRowsBeyond / std::max(1, activities), kLeastReportedBeyond, kMostReportedBeyond)) {}

bool ParetoFront::wants(int changes, double delay) const {
  if (changes > maxChanges_) return false;
  const Entry* rival = entryWithin(changes);
  if (rival == nullptr) return isLess(delay, forecastDelay_);
  return changesIn(*rival) == changes ? !isLess(rival->rung.delay, delay) : isLess(delay, rival->rung.delay);
}

bool ParetoFront::takes(int changes, double delay, Upheaval upheaval) const {
  return isLess(delay, bestWithin(changes)) || upheaval.isMilderThan(entryWithin(changes)->upheaval);
}

bool ParetoFront::offer(const Solution& solution, const Permissions& permissions) {
  if (solution.breach() > 0 || !wants(solution.changeCount(), solution.delay()) || !keepsLimits(solution, permissions))
    return false;
  const Upheaval upheaval = upheavalOf(solution);
  return takes(solution.changeCount(), solution.delay(), upheaval) &&
         offer({solution.delay(), solution.changes()}, upheaval);
}

bool ParetoFront::offerInPassing(const Solution& solution, const Permissions& permissions) {
  const int changes = solution.changeCount();
  if (changes <= kEveryRungUpTo || !isLess(solution.delay(), bestWithin(changes))) return offer(solution, permissions);
  return changes <= maxChanges_ && keepsLimits(solution, permissions) &&
         offer({solution.delay(), solution.changes()}, {.nominal = std::numeric_limits<int>::max()});
}

bool ParetoFront::offer(Rung rung, Upheaval upheaval) {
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
  const auto isNoStep = [](const Entry& entry, const Entry& next) {
    return changesIn(next) <= changesIn(entry) || !isLess(next.rung.delay, entry.rung.delay);
  };
  UNSLIP_ASSERT(std::adjacent_find(entries_.begin(), entries_.end(), isNoStep) == entries_.end());
  countWithin_.clear();
  for (int at = 0; at < countOf(entries_); ++at) countWithin_.resize(changesIn(entries_[at]), at);
  countWithin_.push_back(countOf(entries_));
  return isShorter;
}

std::vector<const ParetoFront::Entry*> ParetoFront::thinned(int most) const {
  std::vector<const Entry*> kept;
  kept.reserve(entries_.size());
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

std::vector<const ParetoFront::Entry*> ParetoFront::reported() const { return thinned(reportedBeyond_); }

std::vector<Rung> ParetoFront::rungs() const {
  std::vector<Rung> rungs;
  for (const Entry* entry : reported()) rungs.push_back(entry->rung);
  return rungs;
}

}  // namespace unslip
