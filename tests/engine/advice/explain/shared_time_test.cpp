#include "advice/cases.hpp"
#include "support/catch.hpp"

namespace unslip::test {

namespace {

Json reasonFor(const std::string& file, const Json& change) {
  return Calls(file)("describe", change)["changes"][0]["reason"];
}

std::string storyOf(const std::string& file) { return Calls(file)("overview")["forecast"]["chains"][0]["text"].text(); }

std::string noticeOn(const std::string& activities, const std::string& kind, const std::string& rest = "") {
  const Json notices = Calls(tinyFile2(trio(), activities, rest))("overview")["notices"];
  for (const Json& notice : notices.items()) {
    if (notice["kind"].text() == kind) return notice["text"].text();
  }
  return "";
}

}  // namespace

TEST_CASE("A reason says whose seat moves, at what load, and who stays") {
  // Ann alone puts in 5 of the 6 days of effort in the first week, and with Bob ends on the 8th.
  const std::string work = "{'id':'t','skill':'s','assignee':'ann','with':[{'person':'bob','load':0.5}],'duration':4}";
  CHECK(reasonFor(tinyFile2(trio(), work, awayFirstWeek("bob")), oneChange("t", "bob", "cy"))["able"].text() ==
        "cy has the skill “s”, and takes the place of bob from 1 Mar at 50% of full time. ann stays on it. "
        "It ends on 4 Mar instead of 8 Mar.");
}

TEST_CASE("A reason says why work takes longer than its days") {
  CHECK(reasonFor(tinyFile2(trio(",'capacity':0.5"), annsWork(), awayFirstWeek("ann")),
                  oneChange("t", "ann", "cy"))["able"]
            .text() ==
        "cy has the skill “s”, can start on 1 Mar and needs 4 working days at full time; ann would start on 8 Mar. "
        "cy has only 50% of full time to give, which slows it down. It ends on 10 Mar instead of 11 Mar.");
  const std::string duty = ",{'id':'duty','assignee':'cy','load':0.2,'duration':10}";
  CHECK_THAT(
      reasonFor(tinyFile2(trio(), annsWork() + duty, awayFirstWeek("ann")), oneChange("t", "ann", "cy", "duty"))["able"]
          .text(),
      EndsWith("Beside “duty”, cy has only part of the time that it needs. It ends on 5 Mar instead of 11 Mar."));
}

TEST_CASE("A seat that is joined late or never is told as that") {
  const auto behind = [](const std::string& person, int days) {
    const std::string other = ",{'id':'u','assignee':'" + person + "','duration':" + std::to_string(days) + "}";
    return reasonFor(tinyFile2(trio(), pairWork() + other), oneChange("t", "bob", person, "u"))["able"].text();
  };
  // Ann alone needs 8 days. If Cy joins after 2, the other 6 take 3.
  CHECK(behind("cy", 2) ==
        "cy has the skill “s”, and takes the place of bob from 3 Mar. ann stays on it. "
        "The work begins on 1 Mar without cy, who has “u” to do first. It ends on 5 Mar instead of 4 Mar.");
  CHECK(behind("cy", 9) ==
        "In effect, this takes bob off it: cy takes the place of bob, but is not free before it ends, "
        "and ann finishes it alone. It ends on 10 Mar instead of 4 Mar.");
  CHECK(behind("bob", 9) ==
        "In effect, this takes bob off it: bob does other work first, and ann finishes it alone. "
        "It ends on 10 Mar instead of 4 Mar.");
}

TEST_CASE("A team that is pushed later counts once, with all its people") {
  const std::string file = tinyFile2(trio(), pairWork() + ",{'id':'u','skill':'s','assignee':'cy','duration':2}");
  CHECK(reasonFor(file, oneChange("u", "cy", "bob"))["shifts"].text() == "ann and bob finish “t” 1 working day later.");
}

TEST_CASE("A change that takes the room beside other work is told to push what had that room") {
  // Ann did u and v side by side. With t beside u, v has to wait until u ends, on the 2nd.
  const std::string half = "','assignee':'ann','duration':2,'load':0.5},";
  const std::string file = tinyFile2(trio(), "{'id':'u" + half + "{'id':'v" + half + annsWork(",'load':0.5"));
  CHECK(reasonFor(file, oneChange("t", "ann", "ann", "u"))["shifts"].text() ==
        "ann finishes “v” 2 working days later.");
}

TEST_CASE("The absence of any member of a team is a setback") {
  CHECK(storyOf(tinyFile2(trio(), pairWork(), awayFirstWeek("bob"))) ==
        "bob is away from 1 to 5 Mar, which slows down “t”. It ends on 9 Mar.");
}

TEST_CASE("A delay that work passes on by catching up is followed back to that work") {
  // To end by the 4th, t claims three quarters of Ann. That leaves a quarter for u, which then needs the 5th.
  const std::string half = ",'load':0.5,'catchUpBy':'2027-03-04'";
  CHECK(storyOf(tinyFile2(trio(), annsWork(half) + ",{'id':'u','assignee':'ann','duration':4" + half + "}",
                          "'disruptions':[{'type':'overrun','project':'P','activity':'t','days':2}]")) ==
        "“t” overruns by 2 working days. Beside “t”, ann has only part of the time that “u” needs. "
        "The delay passes on to “u”, which ends on 5 Mar.");
}

TEST_CASE("Work that fits side by side is not booked twice") {
  const auto bothAt = [](const std::string& load) {
    const std::string fields = ",'start':'2027-03-01','load':" + load;
    return noticeOn(annsWork(fields) + ",{'id':'u','assignee':'ann','duration':4" + fields + "}", "double-booked");
  };
  CHECK(bothAt("0.5").empty());
  CHECK(bothAt("0.8") ==
        "ann is booked twice in the plan: “u” has to wait for “t”. Fitting the work into the time there is adds 4 "
        "working days to P.");
}

TEST_CASE("Meetings and elapsed work do not lack a person") {
  const auto besideWork = [](const std::string& fields) {
    return noticeOn(annsWork() + ",{'id':'u','duration':4" + fields + "}", "unstaffed");
  };
  CHECK_THAT(besideWork(""), StartsWith("1 of the 2 open activities"));
  CHECK(besideWork(",'meeting':true").empty());
  CHECK(besideWork(",'elapsed':true").empty());
}

TEST_CASE("An absence frees a further seat of work under way, so something can move") {
  CHECK(noticeOn(pairWork(",'started':'2027-03-01'"), "nothing-can-move", awayFirstWeek("bob")).empty());
  CHECK_FALSE(noticeOn(pairWork(",'locked':true"), "nothing-can-move", awayFirstWeek("bob")).empty());
}

}  // namespace unslip::test
