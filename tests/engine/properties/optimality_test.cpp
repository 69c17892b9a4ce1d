#include "json/parse.hpp"
#include "json/solve.hpp"
#include "support/allowed_changes.hpp"
#include "support/brute_force.hpp"
#include "support/calls.hpp"
#include "support/catch.hpp"
#include "support/random_portfolio.hpp"

namespace unslip::test {

namespace {

/// Without the two rules that brute force does not know.
Json portfolioToExhaust(int seed, RandomSize size) {
  Json document = randomPortfolio(seed, size);
  if (document["rules"].isNull()) return document;
  for (const char* rule : {"keep", "freezeDays"}) document.edit("rules").erase(rule);
  return document;
}

Json solvedWith(const Json& document, Json options) {
  options.set("questions", false);
  return parseJson(solveJson(document.dump(), options.dump()));
}

std::vector<Step> stepsOfResult(const Json& result) {
  std::vector<Step> steps;
  for (const Json& proposal : result["proposals"].items()) {
    steps.push_back(stepOf(countOf(proposal["changes"].items()), proposal["delay"].number()));
  }
  return steps;
}

/// Returns how many of the ladders had more than one rung.
int holdLaddersAgainstBruteForce(int seeds, RandomSize size, double mostLists) {
  int withSeveralRungs = 0;
  for (int seed = 1; seed <= seeds; ++seed) {
    CAPTURE(seed, size.version);
    const Json document = portfolioToExhaust(seed, size);
    const std::optional<std::vector<Step>> best = bruteForceLadder(document, {}, mostLists);
    if (!best) continue;
    const Json result = solvedWith(document, json("{'iterations':100}"));
    REQUIRE(stepsOfResult(result) == *best);
    REQUIRE(result["bestPossible"].flag());
    withSeveralRungs += best->size() > 1 ? 1 : 0;

    // Without a search nothing is proved, so the bound stands alone.
    const Json unproved = Calls(document.dump())("ladder", json("{'rungs':[],'proved':false}"));
    const double least = best->empty() ? result["forecast"]["delay"].number() : best->back().second;
    REQUIRE(unproved["lowerBound"].number() <= least + 1e-6);
    REQUIRE((best->empty() || !unproved["bestPossible"].flag()));
  }
  return withSeveralRungs;
}

/// Returns how many of the portfolios had a single change that helps.
int holdFirstRungsAgainstBruteForce(int seeds, RandomSize size) {
  const Json options = json("{'maxChanges':1,'iterations':1}");
  int helped = 0;
  for (int seed = 1; seed <= seeds; ++seed) {
    CAPTURE(seed, size.version);
    const Json document = portfolioToExhaust(seed, size);
    const std::vector<Step> found = stepsOfResult(solvedWith(document, options));
    REQUIRE(found == bruteForceLadder(document, options, 1e9));
    helped += countOf(found);
  }
  return helped;
}

/// Changes that followed the dropped one now follow what it followed.
Json withoutChange(Json changes, int dropped) {
  const Json gone = changes[dropped];
  changes.editItems().erase(changes.editItems().begin() + dropped);
  for (Json& change : changes.editItems()) {
    const Json& after = change["after"];
    const bool followedIt = change["to"].text() == gone["to"].text() &&
                            after["project"].text() == gone["project"].text() &&
                            after["activity"].text() == gone["activity"].text();
    if (followedIt) change.set("after", gone["after"]);
  }
  return changes;
}

/// Returns how many changes it has checked.
int dropEachChange(int seeds, RandomSize size, int iterations) {
  int checked = 0;
  for (int seed = 1; seed <= seeds; ++seed) {
    const Json document = portfolioToExhaust(seed, size);
    const book::RuleBook rules(document);
    const Json result = solvedWith(document, Json::object({{"iterations", iterations}}));
    for (const Json& proposal : result["proposals"].items()) {
      for (int at = 0; at < countOf(proposal["changes"].items()); ++at, ++checked) {
        CAPTURE(seed, size.version, proposal["changes"].items().size(), at);
        const std::optional<book::Outcome> rest = outcomeIfAllowed(rules, withoutChange(proposal["changes"], at));
        REQUIRE((!rest || rules.brokenBy(*rest) != nullptr || rest->delay > proposal["delay"].number() + 1e-6));
      }
    }
  }
  return checked;
}

}  // namespace

TEST_CASE("on small portfolios the whole ladder equals brute force") {
  CHECK(holdLaddersAgainstBruteForce(120, {8, 3, 2}, 4000) >= 5);
}

TEST_CASE("so it does with seats, shared time and deadlines within projects") {
  CHECK(holdLaddersAgainstBruteForce(120, {6, 3, 2, 2}, 2000) >= 5);
}

TEST_CASE("the one-change rung is the exact optimum, however few iterations are given") {
  CHECK(holdFirstRungsAgainstBruteForce(20, {40, 5, 3}) >= 10);
}

TEST_CASE("so it is in version 2") { CHECK(holdFirstRungsAgainstBruteForce(30, {20, 4, 2, 2}) >= 15); }

TEST_CASE("many more ladders equal brute force", "[.thorough]") {
  CHECK(holdLaddersAgainstBruteForce(1000, {8, 3, 2}, 1e6) >= 100);
  CHECK(holdLaddersAgainstBruteForce(3000, {6, 3, 2, 2}, 1e5) >= 200);
}

TEST_CASE("many more one-change rungs are exact", "[.thorough]") {
  CHECK(holdFirstRungsAgainstBruteForce(500, {40, 5, 3}) >= 250);
  CHECK(holdFirstRungsAgainstBruteForce(3, {700, 40, 6}) >= 1);
  CHECK(holdFirstRungsAgainstBruteForce(1000, {30, 5, 3, 2}) >= 500);
}

TEST_CASE("no proposal holds a change that can be dropped without loss") {
  CHECK(dropEachChange(25, {45, 6, 3}, 1000) > 100);
}

TEST_CASE("nor does one of version 2") { CHECK(dropEachChange(15, {25, 5, 3, 2}, 500) > 50); }

TEST_CASE("nor do many more proposals, or long ones", "[.thorough]") {
  for (const int version : {1, 2}) {
    CHECK(dropEachChange(1000, {45, 6, 3, version}, 1000) > 4000);
    CHECK(dropEachChange(60, {400, 25, 12, version}, 3000) > 4000);
  }
}

}  // namespace unslip::test
