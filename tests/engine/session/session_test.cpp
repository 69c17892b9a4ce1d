#include "json/session.hpp"

#include "json/parse.hpp"
#include "json/solve.hpp"
#include "support/calls.hpp"
#include "support/catch.hpp"
#include "support/random_portfolio.hpp"

namespace unslip::test {

namespace {

/// Ann is away for the first of her two days, and Bob is free.
std::string annIsAway() {
  return tinyFile("{'id':'ann','skills':['s']},{'id':'bob','skills':['s']}",
                  "{'id':'a','skill':'s','assignee':'ann','duration':2}",
                  "'disruptions':[{'type':'absence','person':'ann','from':'2027-03-01'}]");
}

/// The last report, with the last rungs that any report had.
Json searchInSlices(Calls& session, const Json& options) {
  REQUIRE(session("startSearch", options).dump() == "{}");
  Json rungs = Json::Array();
  while (true) {
    Json report = session("continueSearch", json("{'milliseconds':0}"));
    if (!report["rungs"].isNull()) rungs = report["rungs"];
    report.set("rungs", rungs);
    if (report["done"].flag() || report["proved"].flag()) return report;
  }
}

}  // namespace

TEST_CASE("a search reports its rungs only when they are news") {
  Calls session(annIsAway());
  CHECK(searchInSlices(session, json("{}"))["rungs"].dump() ==
        doubleQuoted("[{'delay':0,'changes':[{'project':'P','activity':'a','from':'ann','to':'bob','after':null}]}]"));
  CHECK(session("continueSearch", json("{'milliseconds':0}"))["rungs"].isNull());
}

TEST_CASE("a search in slices gives the same bytes as one call") {
  const std::string text = randomPortfolio(5, {40, 6, 3}).dump();
  const Json options = json("{'iterations':500,'seed':9}");
  Calls session(text);
  Json found = searchInSlices(session, options);
  found.set("seed", options["seed"]);
  Json result = session("result", found);
  const Json inquiry = session("questions", found);
  for (const Json::Member& member : inquiry.members()) result.set(member.key, member.value);
  CHECK_FALSE(result["proposals"].items().empty());
  CHECK(result.dump() == solveJson(text, options.dump()));
}

TEST_CASE("the shares of a result are whole values that merge into it, even with more shares than proposals") {
  const std::string text = GENERATE(randomPortfolio(5, {40, 6, 3}).dump(), annIsAway(), tinyFile("", ""));
  Calls session(text);
  Json request = searchInSlices(session, json("{'iterations':500}"));
  const std::string whole = session("result", request).dump();
  for (const int shares : {1, 2, 3, 16}) {
    request.set("shares", shares);
    Json merged;
    Json::Array proposals;
    for (int share = 0; share < shares; ++share) {
      request.set("share", share);
      const Json answer = session("resultShare", request);
      for (const auto& [key, value] : answer.members()) merged.set(key, value);
      for (const Json& proposal : answer["proposals"].items()) proposals.push_back(proposal);
    }
    merged.set("proposals", proposals);
    CHECK(merged.dump() == whole);
  }
}

TEST_CASE("the parts of a result join up to its bytes") {
  const std::string text = annIsAway();
  const int parts = GENERATE(1, 3);
  Calls searching(text);
  Json request = searchInSlices(searching, json("{'iterations':500}"));
  request.set("parts", parts);
  Session session;
  session.call("open", text);
  std::string joined;
  for (int part = 0; part < parts; ++part) {
    request.set("part", part);
    joined += session.call("resultPart", request.dump());
  }
  CHECK(parseJson(joined).dump() == searching("result", request).dump());
  CHECK(joined == session.call("result", request.dump()));
}

TEST_CASE("a bad request is named, and the session goes on") {
  Calls session(annIsAway());
  const auto faultOf = [&](const std::string& method, const std::string& request) {
    const Json fault = session(method, json(request))["error"];
    return fault["code"].text() + ": " + fault["message"].text();
  };
  CHECK(faultOf("solve", "{}") == "bad-request: There is no method \"solve\".");
  CHECK(faultOf("continueSearch", "{}") == "bad-request: No search has been started.");
  CHECK(faultOf("describe", "{}") == "bad-request: changes is missing.");
  CHECK(faultOf("startSearch", "{'evaporation':2}") == "bad-request: evaporation 2 is not a number from 0 to 1.");
  CHECK(faultOf("startSearch", "{'workers':2,'worker':2}") ==
        "bad-request: worker 2 is not a whole number from 0 to 1.");
  CHECK(faultOf("startSearch", "{'doNotBorrow':'bob'}") == "bad-request: doNotBorrow \"bob\" is not a list.");
  CHECK_THAT(faultOf("startSearch", "{'maxChanges':1.5}"), StartsWith("bad-request: maxChanges 1.5 is not"));
  CHECK_THAT(faultOf("startSearch", "{'strategy':'best'}"), StartsWith("bad-request: strategy \"best\" is not"));
  CHECK_THAT(faultOf("open", "{'people':[]}"), StartsWith("bad-portfolio: portfolio: projects is missing."));
  CHECK(session.row("a") == "ann 03-02..03-03");
  CHECK_THAT(Session().call("overview", "{}"), StartsWith(R"({"error":{"code":"bad-request")"));
}

TEST_CASE("choices and earlier rungs that name something gone are skipped, and the others hold") {
  const std::string gone = "{'project':'P','activity':'gone','to':'bob','person':'bob'}";
  const std::string stale = "'keep':[" + gone + "],'notPerson':[" + gone + "],'leaveAlone':[" + gone +
                            "],'doNotBorrowFrom':['Q'],'startFrom':[{'delay':0,'changes':[" + gone + "]}],";
  Calls session(annIsAway());
  CHECK(searchInSlices(session, json("{" + stale + "'doNotBorrow':['zed']}"))["rungs"].items().size() == 1);
  CHECK(searchInSlices(session, json("{" + stale + "'doNotBorrow':['zed','bob']}"))["rungs"].items().empty());
}

TEST_CASE("times are steps, for exporters") {
  // 2 March 2027 is day 20,879.
  CHECK(Calls(annIsAway())("times").dump() ==
        doubleQuoted("[{'start':30065760,'resumes':30065760,'end':30068640,'work':2880}]"));
}

TEST_CASE("solving in one call throws for a bad file and for bad options") {
  CHECK_THROWS_AS(solveJson("{"), PortfolioError);
  CHECK_THROWS_AS(solveJson(annIsAway(), R"({"time":"soon"})"), std::invalid_argument);
}

}  // namespace unslip::test
