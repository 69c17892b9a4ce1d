// From one proposal to a similar one, by moving only what differs.
#include <algorithm>

#include "search/solution/home.hpp"
#include "search/solution/solution.hpp"

namespace unslip {

namespace {

/// Past so many moves, starting afresh is as quick, and brings the order close to that of time again.
constexpr int kMostMovesToBecome = 30;

}  // namespace

bool Solution::become(const Changes& changes) {
  UNSLIP_ASSERT(state_ == State::Propagated);
  if (!moveInto(changes)) return load(changes);
  propagate();
  commit();
  // Rounding must not add up over a long search.
  delay_ = 0;
  for (const Standing& standing : standings_) {
    delay_ += data_.weight(standing.deadline) * standing.delay;
  }
  return true;
}

bool Solution::moveInto(const Changes& changes) {
  const auto isMade = [&](const Change& change) {
    return person(change.seat) == change.to && previous(change.seat) == change.after;
  };
  std::vector<SeatId> unwanted = changed_;
  int moves = 0;
  for (const Change& change : changes) {
    if (isChanged(change.seat)) unwanted[slotInChanged_[change.seat]] = kNone;
    moves += isMade(change) ? 0 : 1;
  }
  std::erase(unwanted, kNone);
  effort_ += countOf(changes) + 10;
  if (moves + countOf(unwanted) > kMostMovesToBecome) return false;

  for (const SeatId id : unwanted) {
    if (!anyHome(*this, id, [&](PersonId home, SeatId after) { return move(id, home, after); })) return false;
  }
  for (const Change& change : changes) {
    const auto [seat, to, after] = change;
    if (data_.isLocked(seat) || after == seat || (after != kNone && !isQueuedWith(after, to))) return false;
    if (!isMade(change) && !move(seat, to, after)) return false;
    setChanged(seat, true);
  }
  return changed_.size() == changes.size() && std::all_of(changes.begin(), changes.end(), isMade);
}

}  // namespace unslip
