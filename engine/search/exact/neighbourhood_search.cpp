#include "search/exact/neighbourhood_search.hpp"

namespace unslip {

namespace {

constexpr int kMostChangesScanned = 20;
constexpr int kTiesForFirstRung = 400;
constexpr int kTiesForOthers = 60;

}  // namespace

NeighbourhoodSearch::NeighbourhoodSearch(const ProblemData& data, const Permissions& permissions, ParetoFront& front)
    : permissions_(permissions),
      front_(front),
      scan_(data, permissions, front),
      fromForecast_(permissions.kept().empty()),
      scanned_(kMostChangesScanned + 1) {
  if (fromForecast_) scan_.begin({}, kTiesForFirstRung);
}

const ParetoFront::Entry* NeighbourhoodSearch::nextRung() const {
  for (const ParetoFront::Entry& entry : front_.entries()) {
    const int changes = countOf(entry.rung.changes);
    if (changes > kMostChangesScanned) break;
    if (scanned_[changes] != entry.gain) return &entry;
  }
  return nullptr;
}

void NeighbourhoodSearch::advance() {
  if (!scan_.done()) {
    scan_.advance();
    return;
  }
  ++scans_;
  if (!starts_.empty()) {
    scan_.begin(starts_.back(), 0);
    starts_.pop_back();
  } else if (const ParetoFront::Entry* entry = nextRung()) {
    const Changes& changes = entry->rung.changes;
    scanned_[changes.size()] = entry->gain;
    for (int at = 0; at < countOf(changes) && changes.size() > 1; ++at) {
      if (!permissions_.isKept(changes[at].seat)) starts_.push_back(without(changes, at));
    }
    scan_.begin(changes, kTiesForOthers);
  }
}

}  // namespace unslip
