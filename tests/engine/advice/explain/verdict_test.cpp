#include "advice/explain/verdict.hpp"

#include "advice/cases.hpp"
#include "advice/wording.hpp"
#include "json/open_file.hpp"
#include "support/catch.hpp"

namespace unslip::test {

namespace {

/// Due on its first day, so `days - 1` late. Its one activity has nobody.
std::string lateProject(const std::string& id, int days) {
  return projectOf(id, "{'id':'a','duration':" + std::to_string(days) + "}", "'deadline':'2027-03-01'");
}

std::string overviewVerdict(const std::string& file) { return Calls(file)("overview")["verdict"].text(); }

}  // namespace

TEST_CASE("The verdict says what is late and what the changes make of it") {
  CHECK(resultOf(shopAndStats())["verdict"].text() ==
        "Shop is 5 working days late. 1 change brings it back on time, and no other project slips.");
  // Stats has no slack, so the API follows the Report: the 3rd to the 5th, and Page ends on the 9th.
  CHECK(resultOf(shopAndStats("2027-03-02"), "'questions':false")["verdict"].text() ==
        "Shop is 5 working days late. 1 change wins back 3 of those days, and no other project slips. "
        "This is the best possible.");
}

TEST_CASE("The verdict owns up to changes that make another project late") {
  CHECK(Calls(shopAndStats("2027-03-02"))("describe", Json::object({{"changes", apiToTomFirst()}}))["verdict"].text() ==
        "Shop is 5 working days late. 1 change brings it back on time, but Stats would be 3 working days late.");
}

TEST_CASE("The verdict stays short however many projects are late") {
  CHECK(overviewVerdict(tinyFile("", "")) == "Nothing is late: P finishes by its due date.");
  std::string projects = lateProject("A", 2) + "," + lateProject("B", 4);
  CHECK(overviewVerdict(fileOf("", projects)) == "2 projects are late: B by 3 working days and A by 1.");
  for (int more = 0; more < 22; ++more) projects += "," + lateProject("C" + std::to_string(more), 3);
  CHECK(overviewVerdict(fileOf("", projects)) == "24 projects are late by 48 working days in all, B by 3.");
}

TEST_CASE("With weights the verdict counts plain days, and adds the weighted delay") {
  // Mia does a and then b, two days each. Swapping them is barred, and Tom can only take b.
  const std::string file = fileOf(
      "{'id':'mia'},{'id':'tom','skills':['x']}",
      projectOf("A", "{'id':'a','assignee':'mia','duration':2}", "'deadline':'2027-03-01'") + "," +
          projectOf("B", "{'id':'b','skill':'x','assignee':'mia','duration':2}", "'deadline':'2027-03-02','weight':3"));
  CHECK(resultOf(file)["proposals"][0]["verdict"].text() ==
        "2 projects are late: B by 2 working days and A by 1. 1 change wins back 2 of those 3 days and brings B back "
        "on time. Weighted by priority, the delay falls from 7 to 1.");
}

TEST_CASE("Without a rung the verdict says why, and claims only what is proved") {
  CHECK(resultOf(fileOf("", lateProject("A", 2)))["verdict"].text() ==
        "A is 1 working day late. Nothing can move: all open work is locked or has nobody.");
  CHECK(resultOf(shopAndStats(), "'freezeDays':20")["verdict"].text() ==
        "Shop is 5 working days late. Nothing can move within your rules.");
  CHECK_THAT(resultOf(shopAndStats(), "'doNotBorrow':['tom','ada']")["verdict"].text(),
             StartsWith("Shop is 5 working days late. Nothing helps within your rules"));

  const OpenFile file = openFile(parseJson(shopAndStats()));
  CHECK(ladderVerdict(file.data, {}, Ladder{}) ==
        "Shop is 5 working days late. The search found no reassignment that helps.");
}

TEST_CASE("Sentences spell amounts and lists for a reader") {
  CHECK(say::amount(1234567.5) == "1,234,567.5");
  CHECK(say::amount(0.05) == "0.05");
  CHECK(say::count(0.999, "day") == "1 day");
  CHECK(say::list({"a", "b", "c"}) == "a, b and c");
  CHECK(say::list({"a", "b", "c", "d"}) == "a, b and 2 others");
}

TEST_CASE("A name cannot swamp or turn round the sentence that it stands in") {
  CHECK(overviewVerdict(fileOf("", lateProject("חנות", 2))) == "\u2068חנות\u2069 is 1 working day late.");
  std::string accents;
  for (int letter = 0; letter < 80; ++letter) accents += "é";
  CHECK(overviewVerdict(fileOf("", lateProject(accents + "éé", 2))) == accents + "… is 1 working day late.");
}

}  // namespace unslip::test
