#include "advice/cases.hpp"
#include "support/catch.hpp"

namespace unslip::test {

namespace {

constexpr const char* kRoomyProject =
    "'deadline':'2027-03-31','groups':[{'id':'g','name':'Epic','deadline':'2027-03-05'}]";

std::string saidOf(const std::string& file) { return resultOf(file)["verdict"].text(); }

}  // namespace

TEST_CASE("A missed group is named, with its chain, though its project is on time") {
  // Ann is back on the 8th and ends on the 11th. Bob could end on the 4th.
  const Json result = resultOf(tinyFile2(trio(), annsWork(",'group':'g'"), awayFirstWeek("ann"), kRoomyProject));
  CHECK(result["verdict"].text() ==
        "“Epic” is 4 working days late. 1 change brings it back on time, and no other deadline is missed.");
  const Json& chain = result["forecast"]["chains"][0];
  CHECK(chain["group"].text() == "g");
  CHECK(chain["text"].text() == "ann is away from 1 to 5 Mar, which holds up “t”. It ends on 11 Mar.");
  CHECK(result["proposals"][0]["changes"][0]["reason"]["worth"].text() == "Without it, “Epic” loses 4 working days.");
}

TEST_CASE("Deadlines that are met are counted, and several that are missed are listed") {
  CHECK(saidOf(tinyFile2(trio(), annsWork(",'group':'g'"), "", kRoomyProject)) ==
        "Nothing is late: P finishes by its due date, and the open deadline within it is met.");
  Calls late(tinyFile2(trio(), annsWork(",'group':'g','deadline':'2027-03-10'"), awayFirstWeek("ann"), kRoomyProject));
  CHECK(late("verdict").text() == "2 deadlines within P are missed: “Epic” by 4 working days and “t” by 1.");
}

TEST_CASE("Several rescued deadlines are not counted as if they were days") {
  // Bob's doing it rescues the project, the epic and the task. Nothing brings the delivery forward.
  const std::string delivery = ",{'id':'d','duration':3,'deadline':'2027-03-02'}";
  CHECK_THAT(saidOf(tinyFile2(trio(), annsWork(",'group':'g','deadline':'2027-03-05'") + delivery, awayFirstWeek("ann"),
                              "'deadline':'2027-03-05','groups':[{'id':'g','deadline':'2027-03-05'}]")),
             ContainsSubstring("wins back 12 of those 13 days and brings 3 deadlines back on time"));
}

TEST_CASE("A deadline that the plan itself misses says so") {
  const Json chains = Calls(tinyFile2(trio(), annsWork(",'deadline':'2027-03-02'")))("overview")["forecast"]["chains"];
  CHECK(chains[0]["text"].text() ==
        "In the plan itself, “t” ends 2 working days after its deadline. “t” ends on 4 Mar.");
}

TEST_CASE("What misses an assumed deadline is later than planned, and not late") {
  const std::string assumed = "'deadline':'2027-03-04','deadlineAssumed':true";
  CHECK(saidOf(tinyFile2(trio(), annsWork(), "", assumed)) == "Nothing is late: P is on plan.");
  CHECK(saidOf(tinyFile2(trio(), annsWork(), awayFirstWeek("ann"), assumed)) ==
        "P ends 5 working days later than planned. 1 change brings it back on plan.");
  CHECK(saidOf(tinyFile2(trio(), annsWork(",'deadline':'2027-03-10'"), awayFirstWeek("ann"), assumed)) ==
        "P ends 5 working days later than planned. “t” is 1 working day late. 1 change wins all of those days back.");
}

TEST_CASE("The booking is only blamed for missing an assumed deadline if no progress could explain the date") {
  const auto storyWith = [](const std::string& other) {
    const std::string file = tinyFile2(trio(), "{'id':'u','assignee':'ann','duration':2" + other + "}," + annsWork(),
                                       awayFirstWeek("ann"), "'deadline':'2027-03-04','deadlineAssumed':true");
    return Calls(file)("overview")["forecast"]["chains"][0]["text"].text();
  };
  CHECK_THAT(storyWith(""),
             ContainsSubstring("As it is booked, the work already ran 2 working days past its planned end."));
  CHECK(storyWith(",'finished':'2027-02-26'") == "ann is away from 1 to 5 Mar, which holds up “t”. It ends on 11 Mar.");
}

TEST_CASE("Harm to a deadline within a project is named") {
  // With t ahead of it, Bob's u ends on the 5th and not on the 1st.
  Calls calls(tinyFile2(trio(), annsWork() + ",{'id':'u','assignee':'bob','duration':1,'deadline':'2027-03-02'}",
                        awayFirstWeek("ann")));
  CHECK_THAT(calls("describe", oneChange("t", "ann", "bob"))["verdict"].text(),
             EndsWith(", but “u” would be 3 working days late."));
}

}  // namespace unslip::test
