#include "model/sorting.hpp"

#include <algorithm>
#include <catch2/catch.hpp>

#include "model/random.hpp"

namespace unslip::test {

TEST_CASE("the shared sort agrees with the standard stable one") {
  Random random(1);
  const auto byTens = [](int one, int other) { return one / 10 < other / 10; };
  for (int size = 0; size < 50; ++size) {
    std::vector<int> ours(size);
    for (int& value : ours) value = random.below(100);
    std::vector<int> standard = ours;
    stableSort(ours, byTens);
    std::stable_sort(standard.begin(), standard.end(), byTens);
    REQUIRE(ours == standard);
  }
}

}  // namespace unslip::test
