
#include "advice/cases.hpp"
#include "support/catch.hpp"
#include "support/random_portfolio.hpp"

namespace unslip::test {

namespace {

Json remediesFor(const std::string& file) {
  Calls calls(file);
  return remediesOn(calls, bestChangesOf(resultOf(file)));
}

std::vector<std::string> optionsIn(const Json& remedies) {
  std::vector<std::string> lines;
  for (const Json& option : remedies["options"].items())
    lines.push_back(option["recovers"].dump() + ": " + option["text"].text());
  return lines;
}

std::string dueOnFriday(const std::string& people, const std::string& activities) {
  return fileOf(people, projectOf("P", activities, "'deadline':'2027-03-05'"));
}

}  // namespace

TEST_CASE("The one scarce skill is named first, with the dates on which it is needed") {
  // Mia has ten days of sql in a week. A new person takes five; Ada, at low speed, needs seven after her own day.
  const Json remedies = remediesFor(dueOnFriday(
      "{'id':'mia','skills':['sql']},{'id':'ada','skills':['web']}",
      "{'id':'a','skill':'sql','assignee':'mia','duration':5},{'id':'b','skill':'sql','assignee':'mia','duration':5},"
      "{'id':'c','skill':'web','assignee':'ada','duration':1}"));
  const Json::Array& options = remedies["options"].items();
  REQUIRE(options.size() == 2);
  CHECK(options[0]["idea"].dump() == doubleQuoted("{'kind':'hire','skill':'sql'}"));
  CHECK(options[0]["recovers"].number() == 5);
  CHECK(options[0]["needed"].dump() == doubleQuoted("{'from':'2027-03-01','to':'2027-03-05'}"));
  CHECK(options[1]["idea"].dump() == doubleQuoted("{'kind':'learn','person':'ada','skill':'sql'}"));
  CHECK(options[1]["recovers"].number() == 2);
}

TEST_CASE("Nobody is to learn a skill who was ruled out for it, or who is far less likely than another") {
  const auto learnersWith = [](const std::string& ada) {
    Calls calls(tinyFile2("{'id':'mia','skills':['sql']},{'id':'boss'},{'id':'ada'" + ada + "}",
                          "{'id':'a','skill':'sql','assignee':'mia','duration':4},"
                          "{'id':'b','assignee':'ada','duration':2}",
                          awayFirstWeek("mia")));
    const Json ideas = calls("remedyIdeas", json("{'best':[]}"));
    std::string learners;
    for (const Json& idea : ideas.items()) learners += idea["person"].text();
    return learners;
  };
  CHECK(learnersWith("") == "ada");
  CHECK(learnersWith(",'cannot':['sql']") == "boss");
}

TEST_CASE("A lock that holds the delay is offered for lifting") {
  CHECK(optionsIn(
            remediesFor(dueOnFriday("{'id':'mia'},{'id':'tom'}",
                                    "{'id':'a','assignee':'mia','duration':8,'durations':{'tom':6},'locked':true}"))) ==
        std::vector<std::string>{"2: Unlock “a”."});
}

TEST_CASE("A slip asks only for the days that it uses") {
  // With the API first, Tom's Report ends on the 5th and not on the 2nd.
  CHECK_THAT(optionsIn(remediesFor(shopAndStats("2027-03-02"))),
             VectorContains<std::string>("2: Let Stats slip by 3 working days, to 5 Mar."));
}

TEST_CASE("Where the links are the limit it says so, with the date that can be promised") {
  const Json remedies = remediesFor(dueOnFriday("{'id':'mia','skills':['x']}",
                                                "{'id':'a','skill':'x','assignee':'mia','duration':4},{'id':'b','skill'"
                                                ":'x','assignee':'mia','duration':4,'after':['a']}"));
  CHECK(remedies["options"].items().empty());
  CHECK(remedies["earliest"].dump() == doubleQuoted("[{'project':'P','date':'2027-03-10'}]"));
  CHECK_THAT(remedies["text"].text(),
             EndsWith("chain of links is the limit. The earliest date that can be promised is 10 Mar for P."));
}

TEST_CASE("What a longer search would find anyway is not credited to a remedy") {
  // The best proposal is passed as empty, though Tom can win back all five days, or three if Stats has no slack.
  Calls roomy(shopAndStats());
  CHECK(remediesOn(roomy, Json::Array())["options"].items().empty());
  Calls tight(shopAndStats("2027-03-02"));
  CHECK(remediesOn(tight, Json::Array())["options"][0]["recovers"].number() == 2);
}

TEST_CASE("A second new person gets an id of their own") {
  const Json hire = json("{'idea':{'kind':'hire','skill':'sql'}}");
  const Json once = Calls(shopAndStats())("applyRemedy", hire)["document"];
  const Json people = Calls(once.dump())("applyRemedy", hire)["document"]["people"];
  CHECK(people[3]["id"].text() == "new-sql");
  CHECK(people[4].dump() == doubleQuoted("{'id':'new-sql-2','name':'New person 2 (sql)','skills':['sql']}"));
}

TEST_CASE("Each remedy's figure is backed by a valid proposal on the portfolio that it makes") {
  int backed = 0;
  for (std::uint64_t seed = 1; seed <= 25; ++seed) {
    const std::string file = randomPortfolio(seed, {7, 3, 2}).dump();
    Calls calls(file);
    const Json best = bestChangesOf(resultOf(file));
    const double bestDelay = calls("describe", Json::object({{"changes", best}}))["delay"].number();
    const Json remedies = remediesOn(calls, best);
    for (const Json& option : remedies["options"].items()) {
      CAPTURE(seed, option.dump());
      Calls remedied(calls("applyRemedy", option)["document"].dump());
      const Json proposal = remedied("describe", option["proposal"]);
      CHECK(proposal["delay"].dump() == option["proposal"]["delay"].dump());
      CHECK(proposal["delay"].number() + option["recovers"].number() <= bestDelay + 1e-6);
      CHECK(harmsNobody(remedied("overview")["forecast"], proposal));
      ++backed;
    }
  }
  CHECK(backed > 10);
}

TEST_CASE("A deadline within a project can be the one to slip") {
  // With t first, Bob's u ends on the 8th and not on the 2nd. Behind u, t ends on the 8th and not on the 4th.
  const std::string file = tinyFile2("{'id':'bob'}",
                                     "{'id':'u','assignee':'bob','duration':2,'group':'g'},{'id':'t','assignee':'bob','"
                                     "duration':4,'deadline':'2027-03-04'}",
                                     "", "'groups':[{'id':'g','deadline':'2027-03-02'}]");
  const Json remedies = remediesFor(file);
  CHECK(optionsIn(remedies) == std::vector<std::string>{"2: Let “g” slip by 4 working days, to 8 Mar."});
  CHECK(remedies["earliest"].dump() == doubleQuoted("[{'project':'P','activity':'t','date':'2027-03-04'}]"));
  Calls calls(file);
  CHECK(calls("applyRemedy", remedies["options"][0])["document"]["projects"][0]["groups"][0]["deadline"].text() ==
        "2027-03-08");
  CHECK_THAT(
      calls("applyRemedy", json("{'idea':{'kind':'slip','project':'P','activity':'u','days':1}}"))["error"]["message"]
          .text(),
      ContainsSubstring("has no open deadline"));
}

TEST_CASE("A new person can be wanted for a seat in a team") {
  const Json remedies = remediesFor(
      tinyFile2("{'id':'ann','skills':['s']},{'id':'bob','skills':['s']}", pairWork(), awayFirstWeek("bob")));
  CHECK(optionsIn(remedies) ==
        std::vector<std::string>{
            "3: Add one person with the skill “s”, to take the place of bob on “t” from 1 to 4 Mar."});
}

TEST_CASE("A part-timer's pace is not blamed on the links") {
  const Json remedies = remediesFor(tinyFile2("{'id':'ann','capacity':0.5}", "{'id':'t','assignee':'ann','duration':4}",
                                              "", "'deadline':'2027-03-04'"));
  CHECK_THAT(remedies["text"].text(), StartsWith("The search found no new person"));
}

}  // namespace unslip::test
