
#include "advice/cases.hpp"
#include "support/catch.hpp"
#include "support/random_portfolio.hpp"

namespace unslip::test {

TEST_CASE("Staffing gives work to whoever is free on its dates") {
  const Json staffed = Calls(tinyFile("{'id':'mia','skills':['x']},{'id':'tom','skills':['x']}",
                                      "{'id':'own','assignee':'mia','duration':2},{'id':'a','skill':'x','duration':4},"
                                      "{'id':'b','skill':'x','duration':2,'start':'2027-03-03'},{'id':'c','skill':'y','"
                                      "duration':1},{'id':'d','duration':1}"))("staff");
  CHECK(staffed["text"].text() ==
        "2 activities went to mia and tom. No project ends later for it. "
        "Nobody is able to take 1 activity in need of “y”.");
  Calls after(staffed["document"].dump());
  CHECK(after.row("a") == "tom 03-01..03-04");
  CHECK(after.row("b") == "mia 03-03..03-04");
  CHECK(after.row("d") == "- 03-01..03-01");
}

TEST_CASE("Where staffing costs days it says so, and the due date stays") {
  const Json staffed =
      Calls(tinyFile("{'id':'mia','skills':['x']}",
                     "{'id':'a','skill':'x','duration':2},{'id':'b','skill':'x','duration':2}"))("staff");
  CHECK(staffed["text"].text() ==
        "2 activities went to mia. People do one thing at a time, so P ends 2 working days later.");
  CHECK(Calls(staffed["document"].dump())("overview")["forecast"]["delay"].number() == 2);
}

TEST_CASE("A staffed portfolio opens with the same due dates, also after a proposal was accepted") {
  int staffedSome = 0;
  for (std::uint64_t seed = 1; seed <= 80; ++seed) {
    CAPTURE(seed);
    Json file = randomPortfolio(seed, {16, 4, 2});
    if (seed % 2 == 0) file = Calls(file.dump())("accept", json("{'changes':[]}"));
    Calls before(file.dump());
    const Json staffed = before("staff");
    const Json projects = Calls(staffed["document"].dump())("overview")["forecast"]["projects"];
    for (int at = 0; at < 2; ++at)
      CHECK(projects[at]["due"].text() == before("overview")["forecast"]["projects"][at]["due"].text());
    staffedSome += staffed["text"].text().find("went to") == std::string::npos ? 0 : 1;
  }
  CHECK(staffedSome > 5);
}

TEST_CASE("Staffing counts loads and capacities, and obeys the file's rules") {
  const auto rowOfA = [](const std::string& load, const std::string& rest) {
    const Json staffed = Calls(tinyFile2(
        "{'id':'mia','skills':['x'],'capacity':0.25},{'id':'tom','skills':['x']}",
        "{'id':'own','assignee':'tom','load':0.5,'duration':20},{'id':'a','skill':'x','duration':4,'load':" + load +
            "}",
        rest))("staff");
    return Calls(staffed["document"].dump()).row("a");
  };
  // Half of Tom is free, and a quarter of Mia.
  CHECK(rowOfA("0.5", "") == "tom 03-01..03-04");
  CHECK(rowOfA("0.5", "'rules':{'doNotBorrow':['tom']}") == "mia 03-01..03-10");
  CHECK(rowOfA("0.25", "'rules':{'notPerson':[{'project':'P','activity':'a','person':'tom'}]}") == "mia 03-01..03-04");
}

TEST_CASE("The cost of staffing is that of the load in the file") {
  const std::string half = "','skill':'x','duration':2,'load':0.5}";
  CHECK(
      Calls(tinyFile2("{'id':'mia','skills':['x']}", "{'id':'a" + half + ",{'id':'b" + half))("staff")["text"].text() ==
      "2 activities went to mia. No project ends later for it.");
}

TEST_CASE("Candidates share the work that is listed for them, whatever the skills") {
  Calls calls(tinyFile("{'id':'mia'},{'id':'tom'},{'id':'zoe','skills':['x']}",
                       "{'id':'a','duration':2},{'id':'b','skill':'x','duration':2,'after':['a']},"
                       "{'id':'c','skill':'x','duration':1},{'id':'d','duration':1,'exclude':['zoe']}"));
  const Json staffed = calls("staff", json("{'candidates':[{'people':['mia','tom'],'activities':["
                                           "{'project':'P','activity':'a'},{'project':'P','activity':'b'}]},"
                                           "{'people':['zoe'],'activities':[{'project':'P','activity':'d'}]}]}"));
  CHECK(staffed["text"].text() ==
        "2 activities went to mia and tom. No project ends later for it. Nobody is able to take 1 activity.");
  Calls after(staffed["document"].dump());
  CHECK(after.row("a") == "mia 03-01..03-02");
  CHECK(after.row("b") == "tom 03-03..03-04");
  CHECK(after.row("c") == "- 03-01..03-01");
}

TEST_CASE("A candidate is not counted as free ahead of the work that they were given last") {
  // Mia has a until Tuesday, and then c for two weeks. Tom is free after the six days of b.
  Calls calls(
      tinyFile("{'id':'mia'},{'id':'tom'}",
               "{'id':'a','duration':2},{'id':'b','duration':6},{'id':'c','duration':10},{'id':'d','duration':1}"));
  const Json staffed = calls("staff", json("{'candidates':[{'people':['mia','tom'],'activities':["
                                           "{'project':'P','activity':'a'},{'project':'P','activity':'b'},"
                                           "{'project':'P','activity':'c'},{'project':'P','activity':'d'}]}]}"));
  CHECK(Calls(staffed["document"].dump()).row("d") == "tom 03-09..03-09");
}

TEST_CASE("Meetings and elapsed work are never staffed") {
  const std::string work =
      "{'id':'m','skill':'s','duration':1,'meeting':true},{'id':'e','skill':'s','duration':1,'elapsed':true}";
  CHECK_THAT(Calls(tinyFile2(trio(), work))("staff")["text"].text(), EndsWith("there is nothing to staff."));
}

}  // namespace unslip::test
