#include "advice/remedies/alternatives.hpp"

#include "advice/cases.hpp"
#include "search/permissions.hpp"
#include "support/catch.hpp"
#include "support/random_portfolio.hpp"

namespace unslip::test {

namespace {

/// `person delay breaks`, one after another.
std::string offersFor(const std::string& file, const std::string& activity, const std::string& choices = "{}") {
  const Json answer =
      Calls(file)("alternatives", json("{'changes':[],'activity':" + activity + ",'choices':" + choices + "}"));
  std::string text;
  for (const Json& one : answer.items())
    text += one["person"].text() + " " + one["delay"].dump() + " " + one["breaks"].text() + "|";
  return text;
}

constexpr const char* kShopApi = "{'project':'shop','activity':'api'}";

}  // namespace

TEST_CASE("Each able person is priced at their best place that harms nobody") {
  CHECK(offersFor(shopAndStats(), kShopApi) == "tom 0 |mia 5 |");
  CHECK(offersFor(shopAndStats("2027-03-02"), kShopApi) == "tom 2 |mia 5 |");
}

TEST_CASE("An alternative names the choice that it would break") {
  const auto toms = [](const std::string& choices) { return offersFor(shopAndStats(), kShopApi, choices); };
  CHECK(toms("{'doNotBorrow':['tom']}") == "mia 5 |tom 0 You chose not to borrow Tom.|");
  CHECK(toms("{'doNotBorrowFrom':['stats']}") == "mia 5 |tom 0 You chose not to borrow from Stats.|");
  CHECK(toms("{'notPerson':[{'project':'shop','activity':'api','person':'tom'}]}") ==
        "mia 5 |tom 0 You ruled out Tom for it.|");
  CHECK(toms("{'leaveAlone':[{'project':'shop','activity':'api'}]}") ==
        "mia 5 |tom 0 You chose to leave this activity alone.|");
  CHECK(toms("{'maxChanges':0}") == "mia 5 |tom 0 You allow at most 0 changes.|");
  CHECK_THAT(toms("{'freezeDays':8}"), EndsWith("You froze the next 8 working days.|"));
}

TEST_CASE("An alternative names the rule that it would break") {
  const auto offers = [](const std::string& onA) {
    return offersFor(tinyFile("{'id':'mia','skills':['x']},{'id':'tom','skills':{'x':0.5}}",
                              "{'id':'a','skill':'x','assignee':'mia','duration':2" + onA + "}"),
                     "{'project':'P','activity':'a'}");
  };
  CHECK(offers("") == "mia 0 |tom 2 P would be 2 working days late.|");
  CHECK(offers(",'exclude':['tom']") == "mia 0 |tom null tom is excluded from it.|");
  CHECK(offers(",'locked':true") == "mia null It is locked.|tom null It is locked.|");
}

TEST_CASE("An alternative's price and verdict agree with timing from scratch") {
  int allowed = 0;
  for (std::uint64_t seed = 1; seed <= 60; ++seed) {
    const ProblemData data = randomData(seed, {16, 4, 2, 1 + static_cast<int>(seed % 2)});
    Choices choices;
    choices.freezeDays = static_cast<int>(seed % 3);
    const Permissions permissions(data, choices);
    for (const SeatId seat : permissions.movable()) {
      for (const Alternative& one : alternativesFor(data, {}, seat, choices)) {
        if (!one.change) continue;
        CAPTURE(seed, seat, one.person, one.breaks);
        const std::optional<Timetable> timetable = timeChanges(data, {*one.change});
        REQUIRE(timetable);
        CHECK(timetable->delay == one.delay);
        if (one.breaks.ends_with("have finished it.")) continue;
        CHECK(permissions.allow({*one.change}, *timetable) == one.breaks.empty());
        allowed += one.breaks.empty() ? 1 : 0;
      }
    }
  }
  CHECK(allowed > 200);
}

TEST_CASE("Where only the freeze leaves no place, the freeze is named") {
  // Bob's u waits for t, so t can only go ahead of it.
  const std::string file = tinyFile(trio(), annsWork() + ",{'id':'u','assignee':'bob','duration':1,'after':['t']}");
  CHECK_THAT(offersFor(file, "{'project':'P','activity':'t'}", "{'freezeDays':20}"),
             ContainsSubstring("bob null You froze the next 20 working days."));
}

TEST_CASE("A seat in a team is offered to those who are not on it yet") {
  CHECK(offersFor(tinyFile2(trio(), pairWork(), awayFirstWeek("bob")), "{'project':'P','activity':'t','from':'bob'}") ==
        "cy 0 |bob 3 |ann null ann is already on this activity.|");
}

TEST_CASE("Someone who would never get to a team's work is no alternative") {
  const std::string busy = ",{'id':'u','assignee':'cy','duration':20,'started':'2027-03-01'}";
  CHECK_THAT(offersFor(tinyFile2(trio(), pairWork() + busy), "{'project':'P','activity':'t','from':'bob'}"),
             ContainsSubstring("cy is not free before the others have finished it."));
}

}  // namespace unslip::test
