#include <array>

#include "json/parse.hpp"
#include "json/solve.hpp"
#include "model/random.hpp"
#include "support/allowed_changes.hpp"
#include "support/calls.hpp"
#include "support/catch.hpp"
#include "support/random_portfolio.hpp"
#include "support/rule_check.hpp"

namespace unslip::test {

namespace {

constexpr std::array kEveryStrategy{"auto", "adaptive-aco", "basic-aco", "ga"};

RandomSize sizeForSeed(int seed, int version) { return {5 + seed % 4 * 4, 2 + seed % 3, 1 + seed % 5 / 2, version}; }

Json solvedBriefly(const Json& document, const std::string& strategy = "auto") {
  const Json options = Json::object(
      {{"strategy", strategy}, {"iterations", strategy == "auto" ? 200 : 2}, {"ants", 4}, {"questions", false}});
  return parseJson(solveJson(document.dump(), options.dump()));
}

/// Without its sentences, and with every date so many days later.
Json datesShifted(Json value, Day days) {
  if (const std::optional<Day> day = parseIsoDate(value.text())) return isoDate(*day + days);
  if (value.isArray()) return Json::list(value.items(), [&](const Json& item) { return datesShifted(item, days); });
  if (!value.isObject()) return value;
  for (const char* words : {"text", "verdict", "reason", "message"}) value.erase(words);
  for (Json::Member& member : value.editMembers()) member.value = datesShifted(member.value, days);
  return value;
}

/// Returns how many proposals there were.
int checkProposals(const std::string& strategy, int portfolios, int version) {
  const int firstSeed = 10'000 * countOf(strategy);
  int proposals = 0;
  for (int seed = firstSeed; seed < firstSeed + portfolios; ++seed) {
    const Json document = randomPortfolio(seed, sizeForSeed(seed, version));
    const Json result = solvedBriefly(document, strategy);
    const std::string breach = breachOfRules(document, result);
    CAPTURE(strategy, seed, version, breach);
    REQUIRE(breach.empty());
    proposals += countOf(result["proposals"].items());
  }
  return proposals;
}

void checkForecasts(int portfolios, int version) {
  for (int seed = 0; seed < portfolios; ++seed) {
    const Json document = randomPortfolio(seed, sizeForSeed(seed, version));
    const std::string breach = breachOfDates(document, {}, Calls(document.dump())("overview")["forecast"]);
    CAPTURE(seed, version, breach);
    REQUIRE(breach.empty());
  }
}

void checkShifts(int portfolios, int version) {
  for (int seed = 0; seed < portfolios; ++seed) {
    CAPTURE(seed, version);
    const Json now = solvedBriefly(randomPortfolio(seed, sizeForSeed(seed, version)));
    const Json later = solvedBriefly(randomPortfolio(seed, sizeForSeed(seed, version), 7));
    REQUIRE(datesShifted(now, 7).dump() == datesShifted(later, 0).dump());
  }
}

/// As the page comes by them: some changes are kept, which need not fit together, and other things are ruled out.
/// Each that is given replaces the file's rule, an empty one too.
Json randomChoices(const book::RuleBook& rules, int seed) {
  Random random(seed, 1);
  Json choices = Json::object();
  for (const char* list : {"keep", "leaveAlone", "notPerson", "doNotBorrow", "doNotBorrowFrom"}) {
    if (random.chance(0.3)) choices.set(list, Json::Array());
  }
  const Json changes = allowedChanges(rules, seed);
  for (const Json& change : changes.items()) {
    Json named = Json::object({{"project", change["project"]}, {"activity", change["activity"]}});
    if (random.chance(0.2)) choices.edit("keep").push(change);
    if (random.chance(0.1)) choices.edit("leaveAlone").push(named);
    named.set("person", change["to"]);
    if (random.chance(0.1)) choices.edit("notPerson").push(named);
  }
  if (random.chance(0.5)) choices.set("freezeDays", random.between(0, 5));
  if (random.chance(0.2)) choices.edit("doNotBorrow").push(random.pick(rules.people).id);
  if (random.chance(0.2)) choices.edit("doNotBorrowFrom").push(random.pick(rules.promises).project);
  if (random.chance(0.2)) choices.set("maxChanges", random.between(1, 4));
  return choices;
}

/// Returns how many proposals there were.
int checkChoices(int portfolios, int version) {
  constexpr std::array kStrategies{"auto", "adaptive-aco", "auto", "ga"};
  int proposals = 0;
  for (int seed = 0; seed < portfolios; ++seed) {
    const Json document = randomPortfolio(seed, {20, 4, 2, version});
    const book::RuleBook rules(document);
    const std::string strategy = kStrategies.at(seed % kStrategies.size());
    const Json choices = randomChoices(rules, seed);
    Json options = choices;
    options.set("strategy", strategy);
    options.set("iterations", strategy == "auto" ? 200 : 1);
    // Only the first runs the exact searches, which take long in a full-assert build.
    options.set("worker", seed % 8 == 0 ? 0 : 1);
    options.set("workers", 2);
    options.edit("startFrom").push(Json::object({{"changes", allowedChanges(rules, seed + 1)}}));

    Calls session(document.dump());
    REQUIRE(session("startSearch", options).dump() == "{}");
    Json found = session("continueSearch", json("{'milliseconds':600000}"));
    found.set("choices", choices);
    const Json result = session("result", found);
    const std::string breach = breachOfRules(document, result, choices);
    CAPTURE(seed, version, breach);
    REQUIRE(breach.empty());
    proposals += countOf(result["proposals"].items());
  }
  return proposals;
}

/// Returns how many changes there were.
int checkAccepting(int portfolios, int version) {
  int accepted = 0;
  for (int seed = 0; seed < portfolios; ++seed) {
    const Json document = randomPortfolio(seed, sizeForSeed(seed, version));
    const Json changes = allowedChanges(book::RuleBook(document), seed);
    CAPTURE(seed, version);
    const Json saved = Calls(document.dump())("accept", Json::object({{"changes", changes}}));
    REQUIRE(saved["error"].dump() == "null");
    const std::string breach = breachOfDates(document, changes, Calls(saved.dump())("overview")["forecast"]);
    CAPTURE(breach);
    REQUIRE(breach.empty());
    REQUIRE(saved["rules"]["keep"].items().empty());
    accepted += countOf(changes.items());
  }
  return accepted;
}

}  // namespace

TEST_CASE("every forecast has the rule book's dates") {
  checkForecasts(30, 1);
  checkForecasts(150, 2);
}

TEST_CASE("every proposal of every strategy passes a check of the rules from scratch") {
  const int version = GENERATE(1, 2);
  for (const char* strategy : kEveryStrategy) CHECK(checkProposals(strategy, 16, version) >= 2);
}

TEST_CASE("whatever the manager's choices, every proposal obeys them, and none fails the final check") {
  const int version = GENERATE(1, 2);
  CHECK(checkChoices(60, version) >= 15);
}

TEST_CASE("shifting all dates by a week shifts the result by a week") { checkShifts(6, GENERATE(1, 2)); }

TEST_CASE("accepting, saving and reopening keeps the people, the dates and the due dates") {
  const int version = GENERATE(1, 2);
  CHECK(checkAccepting(60, version) >= 60);
}

TEST_CASE("these properties hold on many more portfolios", "[.thorough]") {
  const int version = GENERATE(1, 2);
  checkForecasts(20'000, version);
  for (const char* strategy : kEveryStrategy) checkProposals(strategy, 1000, version);
  checkChoices(20'000, version);
  checkShifts(500, version);
  checkAccepting(20'000, version);
}

TEST_CASE("the check of the rules notices a wrong result") {
  const std::string people = "{'id':'ann','skills':['s']},{'id':'bob','skills':['s']},{'id':'cy'}";
  const Json document =
      parseJson(tinyFile(people, "{'id':'a','skill':'s','assignee':'ann','duration':2}",
                         "'disruptions':[{'type':'absence','person':'ann','from':'2027-03-01','to':'2027-03-02'}]"));
  Json result = solvedBriefly(document);
  REQUIRE(breachOfRules(document, result).empty());
  Json& proposal = result.edit("proposals").edit(0);

  SECTION("a date") { proposal.edit("activities").edit(0).set("finish", "2027-03-01"); }
  SECTION("a person without the skill") { proposal.edit("changes").edit(0).set("to", "cy"); }
  SECTION("a delay") { result.edit("forecast").set("delay", 3); }
  SECTION("a lower bound") { result.set("lowerBound", 1); }
  CHECK_FALSE(breachOfRules(document, result).empty());
}

TEST_CASE("it also notices a wrong seat or deadline, and a rule that is not obeyed") {
  Json document =
      parseJson(tinyFile2("{'id':'ann'},{'id':'bob'},{'id':'cy','skills':['s']}",
                          "{'id':'a','skill':'s','assignee':'ann','with':['bob'],'duration':2,'deadline':'2027-03-02'}",
                          "'disruptions':[{'type':'absence','person':'bob','from':'2027-03-01','to':'2027-03-05'}]"));
  Json result = solvedBriefly(document);
  REQUIRE(breachOfRules(document, result).empty());
  Json& proposal = result.edit("proposals").edit(0);

  SECTION("the other people") { proposal.edit("activities").edit(0).set("with", json("['bob']")); }
  SECTION("whose seat it is") { proposal.edit("changes").edit(0).set("from", "ann"); }
  SECTION("a deadline's row") { result.edit("forecast").edit("deadlines").edit(0).set("delay", 1); }
  SECTION("a deadline that is left out") { proposal.set("deadlines", Json::Array()); }
  SECTION("doNotBorrow") { document.set("rules", json("{'doNotBorrow':['cy']}")); }
  SECTION("freezeDays") { document.set("rules", json("{'freezeDays':1}")); }
  SECTION("keep") { document.set("rules", json("{'keep':[{'project':'P','activity':'a','from':'ann','to':'cy'}]}")); }
  CHECK_FALSE(breachOfRules(document, result).empty());
}

}  // namespace unslip::test
