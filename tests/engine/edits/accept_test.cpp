// March 2027 begins on a Monday.

#include "advice/cases.hpp"
#include "support/catch.hpp"

namespace unslip::test {

namespace {

/// The file in which Bob, at this speed, has been given Ann's four days of `a`.
Json givenToBob(const std::string& speed, const std::string& fields, const std::string& rest) {
  Calls session(tinyFile("{'id':'ann','skills':['s']},{'id':'bob','skills':{'s':" + speed + "}}",
                         "{'id':'a','skill':'s','assignee':'ann','duration':4" + fields + "}", rest));
  return session("accept", json("{'changes':[{'project':'P','activity':'a','from':'ann','to':'bob','after':null}]}"));
}

std::string overrunOf(const std::string& days) {
  return "{'type':'overrun','project':'P','activity':'a','days':" + days + "}";
}

Json activitiesIn(const Json& document) { return document["projects"][0]["activities"]; }

}  // namespace

TEST_CASE("accepting writes people, durations, queues and deadlines, and keeps the news and unknown fields") {
  const std::string news = "'disruptions':[{'type':'absence','person':'ann','from':'2027-03-01','why':'flu'}]";
  CHECK(givenToBob("'low'", ",'ticket':[1.0],'optimistic':2,'pessimistic':8", news).dump() ==
        doubleQuoted("{'version':1,'people':[{'id':'ann','skills':['s'],'queue':[]},"
                     "{'id':'bob','skills':{'s':'low'},'queue':[{'project':'P','activity':'a'}]}],"
                     "'projects':[{'id':'P','start':'2027-03-01','deadline':'2027-03-04','activities':[{'id':'a',"
                     "'skill':'s','assignee':'bob','duration':5,'ticket':[1.0],'optimistic':2.5,'pessimistic':10}]}]," +
                     news + "}"));
}

TEST_CASE("an overrun is rescaled, and the handover is not part of it") {
  // At half the speed 4 + 1 + 2 days are 8 + 2 + 4.
  const Json accepted =
      givenToBob("0.5", "", "'handover':1,'disruptions':[" + overrunOf("1") + "," + overrunOf("2") + "]");
  CHECK(activitiesIn(accepted)[0]["duration"].number() == 9);
  CHECK(accepted["disruptions"][0]["days"].number() == 2);
  CHECK(accepted["disruptions"][1]["days"].number() == 4);
}

TEST_CASE("rounding to whole days does not swallow an overrun") {
  // Bob needs 4 days with the overrun or without it (3.2, rounded up).
  const Json accepted = givenToBob("'high'", "", "'disruptions':[" + overrunOf("1") + "]");
  CHECK(activitiesIn(accepted)[0]["duration"].dump() == "3.2");
  CHECK(accepted["disruptions"][0]["days"].dump() == "0.8");
}

TEST_CASE("work under way is handed over with what its new person has left") {
  // Two of Ann's days are left, which are four of Bob's.
  const Json accepted = givenToBob("0.5", ",'started':'2027-03-01','locked':false", "'statusDate':'2027-03-03'");
  CHECK(activitiesIn(accepted)[0]["remaining"].number() == 4);
  CHECK(activitiesIn(accepted)[0]["duration"].number() == 8);
  CHECK(Calls(accepted.dump()).row("a") == "bob 03-01..03-08");
}

TEST_CASE("the old person's exact figure is kept beside the new one's") {
  const Json activity = activitiesIn(givenToBob("1", ",'durations':{'bob':0.33333}", ""))[0];
  // 479 steps.
  CHECK(activity["duration"].dump() == "0.332639");
  CHECK(activity["durations"].dump() == doubleQuoted("{'bob':0.33333,'ann':4}"));
}

TEST_CASE("accepting drops each start, and keeps what came from the plan") {
  Calls session(tinyFile("{'id':'ann'}",
                         "{'id':'half','assignee':'ann','duration':1.5,'start':'2027-03-01'},"
                         "{'id':'done','assignee':'ann','duration':1,'start':'2027-03-02','finished':'2027-03-03'},"
                         "{'id':'held','duration':1,'start':'2027-03-10'},"
                         "{'id':'lagged','duration':1,'after':[{'activity':'done','type':'SS','lag':3}]}"));
  const Json accepted = session("accept", json("{'changes':[]}"));
  // `done` began at noon on Tuesday, so `lagged` runs from noon on Friday.
  CHECK(activitiesIn(accepted).dump() ==
        doubleQuoted("[{'id':'half','assignee':'ann','duration':1.5},"
                     "{'id':'done','assignee':'ann','duration':1,'finished':'2027-03-03','started':'2027-03-02'},"
                     "{'id':'held','duration':1,'notBefore':'2027-03-10'},"
                     "{'id':'lagged','duration':1,'after':[{'activity':'done','type':'SS','lag':3.5}]}]"));
  CHECK(Calls(accepted.dump()).row("lagged") == "- 03-05..03-08");
}

TEST_CASE("accepting refuses changes that are not allowed, and says why") {
  Calls session(tinyFile("{'id':'ann'},{'id':'bob'}",
                         "{'id':'a','assignee':'ann','duration':1},"
                         "{'id':'b','assignee':'ann','duration':1,'after':['a']}"));
  const auto refusalOf = [&](const std::string& change) {
    const Json fault = session("accept", json("{'changes':[{'project':'P'," + change + "}]}"))["error"];
    CHECK(fault["code"].text() == "bad-request");
    return fault["message"].text();
  };
  CHECK_THAT(refusalOf("'activity':'a','to':'bob'"), ContainsSubstring("may not take P/a"));
  CHECK_THAT(refusalOf("'activity':'b','to':'ann'"), ContainsSubstring("wait for itself"));
  CHECK_THAT(refusalOf("'activity':'a','from':'bob','to':'ann'"),
             ContainsSubstring("another version of the portfolio"));
  CHECK_THAT(refusalOf("'activity':'c','to':'ann'"), ContainsSubstring("is not in project"));
  CHECK_THAT(refusalOf("'activity':'a','to':'ann','after':{'project':'P','activity':'a'}"),
             ContainsSubstring("not in the queue"));
}

TEST_CASE("a newcomer takes the old one's place in a team, and the handover goes into its days") {
  const auto withCy = [](const std::string& with) {
    const std::string work = "{'id':'t','skill':'s','assignee':'ann','duration':4,'handover':3,'with':[" + with + "]}";
    return Calls(tinyFile2(trio(), work))("accept", oneChange("t", "bob", "cy"));
  };
  // Three days at half time are one day of a team of one and a half.
  const Json half = withCy("{'person':'bob','load':0.5}");
  CHECK(activitiesIn(half)[0]["with"].dump() == doubleQuoted("[{'person':'cy','load':0.5}]"));
  CHECK(activitiesIn(half)[0]["duration"].number() == 5);
  CHECK(half["people"][2]["queue"].dump() == doubleQuoted("[{'project':'P','activity':'t'}]"));
  CHECK(Calls(half.dump()).row("t") == "ann+cy 03-01..03-05");
  CHECK(activitiesIn(withCy("'bob'"))[0]["with"].dump() == doubleQuoted("['cy']"));
}

TEST_CASE("accepting empties what is kept and leaves the other rules, but no stray field of version 1") {
  const std::string rules = "'rules':{'keep':[{'project':'P','activity':'t','to':'cy','after':null}],'freezeDays':2}";
  const Json change = oneChange("t", "ann", "cy");
  CHECK(Calls(tinyFile2(trio(), annsWork(), rules))("accept", change)["rules"].dump() ==
        doubleQuoted("{'keep':[],'freezeDays':2}"));
  const Json old = Calls(tinyFile(trio(), annsWork(",'with':['ann']"), rules))("accept", change);
  CHECK(old["version"].number() == 1);
  CHECK(old["rules"]["keep"].items().size() == 1);
  CHECK(activitiesIn(old)[0]["with"].dump() == doubleQuoted("['ann']"));
}

}  // namespace unslip::test
