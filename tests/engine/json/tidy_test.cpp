
#include "support/calls.hpp"
#include "support/catch.hpp"
#include "support/random_portfolio.hpp"

namespace unslip::test {

TEST_CASE("a file as people write it reads like the clean one") {
  const std::string clean = doubleQuoted(
      "{'version':1,'calendar':{'workdays':['mon','tue','thu'],'holidays':['2027-03-02']},"
      "'people':[{'id':'7','skills':{'s':'high','t':1.5}},{'id':'8','skills':['s']}],"
      "'projects':[{'id':'1','start':'2027-03-01','weight':2.5,'activities':["
      "{'id':'1.1','skill':'s','assignee':'7','duration':3,'locked':false,'durations':{'8':0.5}},"
      "{'id':'1.10','duration':2,'after':['1.1']},"
      "{'id':'2','duration':2,'after':[{'activity':'1.10','type':'SS','lag':-1}]}]},"
      "{'id':'2','start':'2027-03-01','activities':[]}],"
      "'disruptions':[{'type':'late-start','project':'1','start':'2027-03-04'}]}");
  const std::string ordinary =
      "\xEF\xBB\xBF" +
      doubleQuoted(
          "{'version':'1',\r\n'statusDate':null,'calendar':{'workdays':['Monday','TUE','Thurs.'],'holidays':'2027/3/"
          "2'},\r"
          "'people':[{'id':7,'skills':{'s':'High','t':'1.5','u':null},'absences':null},{'id':8,'name':'','skills':'s'}]"
          ","
          "'projects':[{'id':1,'start':'2027-03-01T23:30:00-08:00','weight':'2,5','activities':["
          "{'id':1.1,'skill':'s','assignee':7,'duration':' 3 ','locked':'FALSE','durations':{'8':'.5'}},"
          "{'id':1.10,'assignee':null,'duration':'+2','after':1.1},"
          "{'id':2,'duration':2,'after':[{'activity':1.10,'project':null,'type':'ss','lag':'-1'}]}]},"
          "{'id':2,'start':'2027-03-01 00:00','activities':null}],"
          "'disruptions':[{'type':'Late start','project':1,'activity':null,'start':'2027-03-04T09:00:00.000Z'}]}");
  CHECK(Calls(ordinary)("document").dump() == clean);
  CHECK(Calls(ordinary)("overview").dump() == Calls(clean)("overview").dump());
}

TEST_CASE("a tidy file stays as it is, and none of its fields is unknown") {
  for (int seed = 0; seed < 40; ++seed) {
    const std::string text = randomPortfolio(seed, {8, 3, 2, seed < 15 ? 1 : 2}).dump();
    Calls session(text);
    REQUIRE(session("document").dump() == text);
    REQUIRE_THAT(session("overview")["warnings"].dump(), !ContainsSubstring("is not a field"));
  }
}

TEST_CASE("ids stay text, whatever they hold") {
  const std::string id = R"(__proto__/<b>\"=1+1\u001b[31m שלום)";
  Calls session(tinyFile("{'id':'" + id + "'}", "{'id':'" + id + "','assignee':'" + id + "','duration':1}"));
  const Json row = session("overview")["forecast"]["activities"][0];
  CHECK(row["activity"].text() == "__proto__/<b>\"=1+1\x1b[31m שלום");
  CHECK(row["assignee"].text() == row["activity"].text());
}

}  // namespace unslip::test
