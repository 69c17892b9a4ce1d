// Deadlines within a project, and the manager's rules in the file. March 2027 begins on a Monday.

#include "json/parse.hpp"
#include "json/solve.hpp"
#include "support/calls.hpp"
#include "support/catch.hpp"

namespace unslip::test {

namespace {

/// `a` ends on Friday 5 March and `b` on Wednesday 10, both in `story`, which lies within `epic`. `c` is in neither.
Json forecastOfEpic(const std::string& epic, const std::string& a = "", const std::string& b = "") {
  return Calls(tinyFile2("",
                         "{'id':'a','duration':5,'group':'story'" + a + "},{'id':'b','duration':8,'group':'story'" + b +
                             "},{'id':'c','duration':20}",
                         "", "'weight':2,'groups':[{'id':'story','parent':'epic'},{'id':'epic'" + epic + "}]"))(
      "overview")["forecast"];
}

/// Ann is away all week, and her two days of `a` are due on Tuesday. Bob has two days of `b`.
std::string annIsAway(const std::string& b, const std::string& rules = "{}") {
  return tinyFile2(
      "{'id':'ann','skills':['s']},{'id':'bob','skills':['s']}",
      "{'id':'a','skill':'s','assignee':'ann','duration':2,'deadline':'2027-03-02'},{'id':'b','assignee':'bob','"
      "duration':2" +
          b + "}",
      "'disruptions':[{'type':'absence','person':'ann','from':'2027-03-01','to':'2027-03-05'}],'rules':" + rules,
      "'deadline':'2027-03-31'");
}

/// The last proposal's, or else the forecast's.
double bestDelayOf(const std::string& file, const std::string& options = "") {
  const Json result = parseJson(solveJson(file, doubleQuoted("{'iterations':100" + options + "}")));
  const Json::Array& proposals = result["proposals"].items();
  return (proposals.empty() ? result["forecast"] : proposals.back())["delay"].number();
}

}  // namespace

TEST_CASE("a group ends with the last activity within it, and its days late count by its weight") {
  const Json late = forecastOfEpic(",'deadline':'2027-03-05'");
  CHECK(late["deadlines"].dump() ==
        doubleQuoted("[{'project':'P','group':'epic','due':'2027-03-05','finish':'2027-03-10','delay':3,'slack':0}]"));
  CHECK(late["delay"].number() == 3 * 2);
  CHECK(forecastOfEpic(",'deadline':'2027-03-05','weight':0.5")["delay"].number() == 3 * 0.5);
  CHECK(forecastOfEpic(",'deadline':'2027-03-15'")["deadlines"][0]["slack"].number() == 3);
}

TEST_CASE("an activity's deadline adds to its group's") {
  const Json both = forecastOfEpic(",'deadline':'2027-03-05'", ",'deadline':'2027-03-04','weight':10");
  CHECK(both["deadlines"].items().size() == 2);
  CHECK(both["delay"].number() == 3 * 2 + 1 * 10);
}

TEST_CASE("a deadline no longer counts once all its work is finished") {
  const std::string epic = ",'deadline':'2027-03-05'";
  const std::string done = ",'finished':'2027-03-09'";
  CHECK(forecastOfEpic(epic, ",'deadline':'2027-03-04'" + done, done)["deadlines"].dump() == "[]");
  CHECK(forecastOfEpic(epic, done)["deadlines"].items().size() == 1);
}

TEST_CASE("the hard rule guards a deadline within a project, even one without weight") {
  // Bob takes `a` first and is on time, or else second and two days late.
  CHECK(bestDelayOf(annIsAway("")) == 0);
  CHECK(bestDelayOf(annIsAway(",'deadline':'2027-03-02','weight':0")) == 2);
}

TEST_CASE("the rules in the file bind the search, until an option replaces them") {
  const std::string file = annIsAway("", "{'doNotBorrow':['bob']}");
  CHECK(bestDelayOf(file) == 5);
  CHECK(bestDelayOf(file, ",'maxChanges':1") == 5);
  CHECK(bestDelayOf(file, ",'doNotBorrow':[]") == 0);
  CHECK(bestDelayOf(annIsAway("", "{'maxChanges':0}"), ",'maxChanges':1") == 0);
  CHECK(bestDelayOf(annIsAway("", "{'doNotBorrow':['gone']}")) == 0);

  Json old = parseJson(file);
  old.set("version", 1);
  old.edit("projects").edit(0).set("deadline", "2027-03-04");
  CHECK(bestDelayOf(old.dump()) == 0);
}

}  // namespace unslip::test
