#include "search/exact/polisher.hpp"

namespace unslip {

namespace {

constexpr int kMostChangesPolished = 20;
constexpr int kTiesForFirstRung = 400;
constexpr int kTiesForOthers = 60;

}  // namespace

Polisher::Polisher(const Situation& situation, const Permissions& permissions, Front& front)
    : permissions_(permissions),
      front_(front),
      scan_(situation, permissions, front),
      fromForecast_(permissions.kept().empty()),
      polished_(kMostChangesPolished + 1) {
  if (fromForecast_) scan_.begin({}, kTiesForFirstRung);
}

const Front::Entry* Polisher::nextRung() const {
  for (const Front::Entry& entry : front_.entries()) {
    const int changes = countOf(entry.rung.changes);
    if (changes > kMostChangesPolished) break;
    if (polished_[changes] != entry.gain) return &entry;
  }
  return nullptr;
}

void Polisher::advance() {
  if (!scan_.done()) {
    scan_.advance();
    return;
  }
  ++scans_;
  if (!starts_.empty()) {
    scan_.begin(starts_.back(), 0);
    starts_.pop_back();
  } else if (const Front::Entry* entry = nextRung()) {
    const Changes& changes = entry->rung.changes;
    polished_[changes.size()] = entry->gain;
    for (int at = 0; at < countOf(changes) && changes.size() > 1; ++at) {
      if (!permissions_.isKept(changes[at].activity)) starts_.push_back(without(changes, at));
    }
    scan_.begin(changes, kTiesForOthers);
  }
}

}  // namespace unslip
