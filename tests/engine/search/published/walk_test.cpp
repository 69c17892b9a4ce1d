
#include "search/published/lending.hpp"
#include "support/catch.hpp"

namespace unslip::test {

TEST_CASE("a lent activity goes before the helper's next one, which is then delayed", "[published]") {
  Lending lending({"'bob': 2", "{'id': 'own', 'assignee': 'bob', 'duration': 3}"});
  Walk& walk = lending.walk;
  REQUIRE(walk.seat() == Lending::kLate);
  CHECK(walk.isDelayed());
  CHECK(walk.nextOf(Lending::kBob) == 1);

  walk.giveTo(Lending::kBob);
  CHECK(walk.isDelayed());
  walk.giveTo(walk.assignee());
  REQUIRE(walk.done());
  CHECK(walk.timetable().nodes[1].previous == Lending::kLate);
  CHECK(isoDate(walk.timetable().finish[0]) == "2027-03-02");
  CHECK(isoDate(walk.timetable().finish[1]) == "2027-03-05");

  walk.restart();
  walk.giveTo(Lending::kAnn);
  CHECK_FALSE(walk.isDelayed());
}

TEST_CASE("a lent activity waits for the helper's work under way", "[published]") {
  const Lending lending({"'bob': 2", "{'id': 'own', 'assignee': 'bob', 'duration': 3, 'started': '2027-03-01'}"});
  const Time end = lending.walk.endWith({Lending::kBob, stepsOf(2)}).value_or(0);
  CHECK(isoDate(dayOf(end - 1)) == "2027-03-05");
}

TEST_CASE("a walk lends nothing past the most changes allowed", "[published]") {
  Choices choices;
  choices.maxChanges = 1;
  Lending lending({"'bob': 2", "{'id': 'own', 'assignee': 'bob', 'duration': 3, 'durations': {'cat': 3}}"}, choices);
  lending.walk.giveTo(Lending::kBob);
  CHECK_FALSE(lending.walk.endWith({Lending::kCat, stepsOf(3)}));

  lending.walk.restart();
  lending.walk.giveTo(Lending::kAnn);
  CHECK(lending.walk.endWith({Lending::kCat, stepsOf(3)}));
}

}  // namespace unslip::test
