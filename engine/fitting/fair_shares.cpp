#include "fitting/fair_shares.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>
#include <utility>

namespace unslip {

namespace {

/// Less than this share of someone is no room for another task.
constexpr int kLeastRoomDivisor = 20;
/// The loads have settled once none moves by more than this share of itself in a round.
constexpr double kSettled = 1e-6;
/// A round takes time in proportion to the bars. Whatever it leaves over capacity is trimmed afterwards.
constexpr int kMostRounds = 2000;
constexpr double kLeastPrice = 1e-12;
constexpr std::int64_t kNoLimit = std::numeric_limits<std::int64_t>::max();

/// A peak is a moment at which a bar ends while another has begun since the last one. A load that fits at each of its
/// peaks fits throughout.
struct Peaks {
  /// Covers [first, last).
  int first = 0;
  int last = 0;
};

/// A load that is being chosen.
struct Unknown {
  Demand* demand = nullptr;
  Peaks peaks;
  double load = 0;
};

/// By demand.
std::vector<Peaks> findPeaks(const std::vector<Demand>& demands) {
  // Ends are numbered below zero, and so come before the starts at the same moment.
  std::vector<std::pair<Time, int>> events;
  for (int at = 0; at < countOf(demands); ++at) {
    events.emplace_back(demands[at].span.start, at);
    events.emplace_back(demands[at].span.end, ~at);
  }
  std::sort(events.begin(), events.end());
  std::vector<Peaks> peaks(demands.size());
  int count = 0;
  bool isRising = false;
  for (const auto& [time, number] : events) {
    if (number < 0 && isRising) ++count;
    isRising = number >= 0;
    (isRising ? peaks[number].first : peaks[~number].last) = count;
  }
  return peaks;
}

/// Turns what changes at each peak into what there is.
template <typename Amount>
void accumulate(std::vector<Amount>& changes) {
  for (int at = 1; at < countOf(changes); ++at) changes[at] += changes[at - 1];
}

/// By peak: the sum of an amount over the loads that run then.
template <typename Amount>
std::vector<Amount> sumAtPeaks(const std::vector<Unknown>& unknowns, int peakCount,
                               Amount (*amountOf)(const Unknown&)) {
  std::vector<Amount> sums(peakCount + 1);
  for (const Unknown& unknown : unknowns) {
    sums[unknown.peaks.first] += amountOf(unknown);
    sums[unknown.peaks.last] -= amountOf(unknown);
  }
  accumulate(sums);
  return sums;
}

std::int64_t askedBy(const Unknown& unknown) { return unknown.demand->load; }
double weightOf(const Unknown& unknown) { return daysOf(unknown.demand->length) * unknown.demand->load; }
double chosenFor(const Unknown& unknown) { return unknown.load; }

/// The same loads, with only the peaks that pass a test. Those that have none of them are left out.
std::vector<Unknown> atPeaksWhere(const std::vector<Unknown>& unknowns, const std::vector<bool>& passes) {
  std::vector<int> before(passes.size() + 1);
  for (int at = 0; at < countOf(passes); ++at) before[at + 1] = before[at] + (passes[at] ? 1 : 0);
  std::vector<Unknown> kept;
  for (const auto& [demand, peaks, load] : unknowns) {
    if (before[peaks.first] < before[peaks.last]) kept.push_back({demand, {before[peaks.first], before[peaks.last]}});
  }
  return kept;
}

/// Each peak has a price, and each bar buys its weight's worth at the sum of its peaks' prices. A price grows in the
/// ratio in which its peak is overbooked. Where prices rest, the conditions for the optimum hold.
void bargain(std::vector<Unknown>& unknowns, const std::vector<std::int64_t>& rooms) {
  const int count = countOf(rooms);
  std::vector<double> prices = sumAtPeaks(unknowns, count, weightOf);
  for (int at = 0; at < count; ++at) prices[at] /= static_cast<double>(rooms[at]);
  std::vector<double> before(count + 1);
  for (int round = 0, unsettled = 1; round < kMostRounds && unsettled > 0; ++round) {
    unsettled = 0;
    for (int at = 0; at < count; ++at) before[at + 1] = before[at] + prices[at];
    for (Unknown& unknown : unknowns) {
      const double price = std::max(before[unknown.peaks.last] - before[unknown.peaks.first], kLeastPrice);
      const double load = std::min<double>(unknown.demand->load, weightOf(unknown) / price);
      if (std::abs(load - unknown.load) > kSettled * load) ++unsettled;
      unknown.load = load;
    }
    const std::vector<double> booked = sumAtPeaks(unknowns, count, chosenFor);
    for (int at = 0; at < count; ++at) {
      const double ratio = booked[at] / static_cast<double>(rooms[at]);
      if (ratio > 1 + kSettled) ++unsettled;
      prices[at] = std::max(prices[at] * ratio, kLeastPrice);
    }
  }
}

/// Rounds to thousandths, and takes what is then over a peak's room off its largest loads.
void roundToFit(std::vector<Unknown>& unknowns, const std::vector<std::int64_t>& rooms) {
  std::vector<std::vector<int>> edges(rooms.size() + 1);
  for (int at = 0; at < countOf(unknowns); ++at) {
    // Prices only approach their rest, so 499.98 means 500.
    unknowns[at].demand->load = std::max(1, static_cast<Share>(unknowns[at].load + 0.1));
    edges[unknowns[at].peaks.first].push_back(at);
    edges[unknowns[at].peaks.last].push_back(at);
  }
  std::set<std::pair<Share, int>> running;
  std::int64_t booked = 0;
  for (int peak = 0; peak < countOf(rooms); ++peak) {
    for (const int at : edges[peak]) {
      const Share load = unknowns[at].demand->load;
      const bool starts = running.erase({load, at}) == 0;
      if (starts) running.emplace(load, at);
      booked += starts ? load : -load;
    }
    for (; booked > rooms[peak] && running.rbegin()->first > 1; --booked) {
      const int largest = running.rbegin()->second;
      running.erase(std::prev(running.end()));
      running.emplace(--unknowns[largest].demand->load, largest);
    }
  }
}

void chooseLoads(const std::vector<Unknown>& unknowns, const std::vector<std::int64_t>& rooms) {
  const std::vector<std::int64_t> asked = sumAtPeaks(unknowns, countOf(rooms), askedBy);
  std::vector<bool> isOverbooked(rooms.size());
  std::vector<std::int64_t> tightRooms;
  for (int at = 0; at < countOf(rooms); ++at) {
    isOverbooked[at] = asked[at] > std::max<std::int64_t>(rooms[at], 0);
    if (isOverbooked[at]) tightRooms.push_back(std::max<std::int64_t>(rooms[at], 1));
  }
  std::vector<Unknown> tight = atPeaksWhere(unknowns, isOverbooked);
  bargain(tight, tightRooms);
  roundToFit(tight, tightRooms);
}

}  // namespace

void shareFairly(std::vector<Demand>& demands, Share capacity) {
  const std::vector<Peaks> peaks = findPeaks(demands);
  int count = 0;
  std::vector<Unknown> open;
  std::vector<Unknown> stated;
  std::vector<Unknown> fixed;
  for (int at = 0; at < countOf(demands); ++at) {
    const Demand::Kind kind = demands[at].kind;
    (kind == Demand::Kind::Open     ? open
     : kind == Demand::Kind::Stated ? stated
                                    : fixed)
        .push_back({&demands[at], peaks[at]});
    count = std::max(count, peaks[at].last);
  }

  const std::vector<std::int64_t> askedOpen = sumAtPeaks(open, count, askedBy);
  const std::vector<std::int64_t> askedStated = sumAtPeaks(stated, count, askedBy);
  const std::vector<std::int64_t> taken = sumAtPeaks(fixed, count, askedBy);
  std::vector<std::int64_t> rooms(count);
  std::vector<std::int64_t> crowdedRooms(count, kNoLimit);
  for (int at = 0; at < count; ++at) {
    rooms[at] = capacity - taken[at] > capacity / kLeastRoomDivisor ? capacity - taken[at] : capacity;
    if (askedStated[at] + std::min(askedOpen[at], rooms[at] / kLeastRoomDivisor) > rooms[at])
      crowdedRooms[at] = rooms[at];
  }

  // Where stated loads leave no room, they bargain with all else that runs then. The open ones then start afresh.
  std::vector<Demand> standIns;
  standIns.reserve(open.size());
  std::vector<Unknown> crowd = stated;
  for (const Unknown& unknown : open) crowd.push_back({&standIns.emplace_back(*unknown.demand), unknown.peaks});
  chooseLoads(crowd, crowdedRooms);

  const std::vector<std::int64_t> settled = sumAtPeaks(stated, count, askedBy);
  for (int at = 0; at < count; ++at) rooms[at] -= settled[at];
  chooseLoads(open, rooms);
}

}  // namespace unslip
