#include "search/published/candidates.hpp"

namespace unslip {

const std::vector<Candidate>& Candidates::of(SeatId seat) {
  // 8 MB. Where everyone can do everything, there are tens of millions of pairs.
  constexpr std::int64_t kMostKept = 1'000'000;
  std::vector<Candidate>& kept = kept_[seat];
  if (!kept.empty()) {
    listed_ += countOf(kept);
    return kept;
  }
  latest_.clear();
  for (const PersonId person : permissions_.ablePeople(seat)) {
    if (person != data_.network()[seat].person) latest_.push_back({person, data_.workFor(seat, person)});
  }
  listed_ += countOf(latest_);
  if (keptCount_ < kMostKept) {
    keptCount_ += countOf(latest_);
    kept = latest_;
  }
  return latest_;
}

}  // namespace unslip
