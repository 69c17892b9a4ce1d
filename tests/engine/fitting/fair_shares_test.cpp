#include "fitting/fair_shares.hpp"

#include <cmath>

#include "model/random.hpp"
#include "support/catch.hpp"

namespace unslip::test {

namespace {

using Loads = std::vector<Share>;
constexpr Demand::Kind kStated = Demand::Kind::Stated;

/// Over the days [from, to).
Demand demandOver(Day from, Day to, Share load = kFullTime, Demand::Kind kind = Demand::Kind::Open) {
  return {{morningOf(from), morningOf(to)}, morningOf(to - from), load, kind};
}

Loads sharedLoads(std::vector<Demand> demands, Share capacity = kFullTime) {
  shareFairly(demands, capacity);
  Loads loads;
  for (const Demand& demand : demands) loads.push_back(demand.load);
  return loads;
}

bool fitsCapacity(const std::vector<Demand>& demands, const Loads& loads, Share capacity) {
  for (const Demand& first : demands) {
    Share booked = 0;
    for (int at = 0; at < countOf(demands); ++at) {
      if (demands[at].span.start <= first.span.start && first.span.start < demands[at].span.end) booked += loads[at];
    }
    if (booked > capacity) return false;
  }
  return true;
}

double worthOfLoads(const std::vector<Demand>& demands, const Loads& loads) {
  double worth = 0;
  for (int at = 0; at < countOf(demands); ++at) worth += daysOf(demands[at].length) * std::log(loads[at]);
  return worth;
}

}  // namespace

TEST_CASE("bars that run at once share a person by their lengths") {
  CHECK(sharedLoads({demandOver(0, 5), demandOver(0, 5), demandOver(0, 5)}) == Loads{333, 333, 333});
  CHECK(sharedLoads({demandOver(0, 19), demandOver(3, 4)}) == Loads{950, 50});
  // The long bar pays at both peaks: 10 days against 3 and 7.
  CHECK(sharedLoads({demandOver(0, 10), demandOver(0, 3), demandOver(3, 10)}) == Loads{500, 500, 500});
  CHECK(sharedLoads({demandOver(0, 5), demandOver(5, 9)}) == Loads{1000, 1000});
}

TEST_CASE("a pool shares only past its capacity, and nobody gets more than they ask") {
  CHECK(sharedLoads({demandOver(0, 5), demandOver(0, 5)}, 2000) == Loads{1000, 1000});
  CHECK(sharedLoads({demandOver(0, 20), demandOver(0, 1), demandOver(0, 1)}, 2000) == Loads{1000, 500, 500});
}

TEST_CASE("stated loads stay while they leave room, and are otherwise scaled alike") {
  CHECK(sharedLoads({demandOver(0, 1, 800, kStated), demandOver(0, 20)}) == Loads{800, 200});
  CHECK(sharedLoads({demandOver(0, 5, 500, kStated), demandOver(0, 5, 500, kStated)}) == Loads{500, 500});
  CHECK(sharedLoads({demandOver(0, 5, 750, kStated), demandOver(0, 5, 500, kStated)}) == Loads{600, 400});
  CHECK(sharedLoads({demandOver(0, 5, 500, kStated), demandOver(0, 5, 500, kStated), demandOver(0, 5)}) ==
        Loads{250, 250, 500});
}

TEST_CASE("a fixed load leaves the rest, and is passed over if that is nothing") {
  CHECK(sharedLoads({demandOver(0, 5, 300, Demand::Kind::Fixed), demandOver(0, 5)}) == Loads{300, 700});
  CHECK(sharedLoads({demandOver(0, 5, 1000, Demand::Kind::Fixed), demandOver(0, 5)}) == Loads{1000, 1000});
}

TEST_CASE("shared loads fit the capacity, and no exchange between two bars is worth more") {
  for (int seed = 0; seed < 40; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    std::vector<Demand> demands;
    for (int left = random.between(2, 8); left > 0; --left) {
      const Day from = random.below(20);
      demands.push_back(demandOver(from, from + random.between(1, 12)));
    }
    const Loads loads = sharedLoads(demands);
    REQUIRE(fitsCapacity(demands, loads, kFullTime));
    for (int pair = 0; pair < countOf(loads) * countOf(loads); ++pair) {
      Loads other = loads;
      const int gains = pair / countOf(loads);
      const int loses = pair % countOf(loads);
      other[gains] += 20;
      if (loses != gains) other[loses] -= 20;
      if (other[loses] <= 0 || !fitsCapacity(demands, other, kFullTime)) continue;
      CHECK(worthOfLoads(demands, other) < worthOfLoads(demands, loads));
    }
  }
}

}  // namespace unslip::test
