#include "advice/cases.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/random_portfolio.hpp"
#include "support/rule_check.hpp"

namespace unslip::test {

namespace {

/// Only the first person is known to have any skill.
Json portfolioWithFewSkills(int seed) {
  Json document = randomPortfolio(seed, {5 + seed % 3, 3, 1 + seed % 2, seed % 3 == 0 ? 1 : 2});
  for (int at = 1; at < countOf(document["people"].items()); ++at) document.edit("people").edit(at).erase("skills");
  return document;
}

Json withAnswer(const Json& document, Json question, const char* word) {
  question.set("answer", word);
  return Calls(document.dump())("answer", question)["document"];
}

void checkQuestion(const Json& document, const Json& result, const Json& question) {
  Json agreed = document;
  for (const Json& other : result["questions"].items()) {
    if (other["proposal"].dump() == question["proposal"].dump()) agreed = withAnswer(agreed, other, "yes");
  }
  // The rule book checks the proposal as the only rung of a ladder.
  const Json backed = Calls(agreed.dump())("result", Json::object({{"rungs", Json::Array{question["proposal"]}}}));
  REQUIRE(backed["proposals"].items().size() == 1);
  const std::string breach = breachOfRules(agreed, backed);
  CAPTURE(breach);
  CHECK(breach.empty());
  const Json& offered = result["recommended"].isNull()
                            ? result["forecast"]
                            : result["proposals"][static_cast<int>(result["recommended"].number())];
  CHECK(question["recovers"].number() > 0);
  CHECK(backed["proposals"][0]["delay"].number() <= offered["delay"].number() - question["recovers"].number() + 1e-6);
}

void checkNeverAskedAgain(const Json& document, Json question, const char* word) {
  question.set("sameKind", document["version"].number() == 2);
  const Json result = resultOf(withAnswer(document, question, word).dump());
  for (const Json& later : result["questions"].items()) {
    if (later["person"].text() != question["person"].text()) continue;
    for (const Json& activity : question["activities"].items()) {
      CHECK(later["activities"].dump().find(activity.dump()) == std::string::npos);
    }
  }
}

/// Everyone who is not ruled out may take any work, as quickly as its own person if that one is not fast.
Json withEveryYes(Json document) {
  const Json people = document["people"];
  const Json projects = document["projects"];
  for (const Json& project : projects.items()) {
    for (const Json& activity : project["activities"].items()) {
      for (const Json& person : people.items()) {
        const Json ref = Json::object({{"project", project["id"]}, {"activity", activity["id"]}});
        const bool isDecided = !activity["durations"][person["id"].text()].isNull() || !person["skills"].isNull() ||
                               activity["exclude"].dump().find(person["id"].dump()) != std::string::npos;
        if (isDecided) continue;
        Json edited =
            withAnswer(document, Json::object({{"person", person["id"]}, {"activities", Json::Array{ref}}}), "yes");
        if (!edited.isNull()) document = std::move(edited);
      }
    }
  }
  return document;
}

void checkQuestionsOfSeeds(int seeds) {
  int asked = 0;
  int hopeless = 0;
  for (int seed = 1; seed <= seeds; ++seed) {
    CAPTURE(seed);
    const Json document = Calls(portfolioWithFewSkills(seed).dump())("document");
    const Json result = resultOf(document.dump());
    const Json::Array& questions = result["questions"].items();
    CHECK(questions.size() <= 5);
    for (int at = 0; at < countOf(questions); ++at) {
      checkQuestion(document, result, questions[at]);
      CHECK(questions[at]["recovers"].number() <= questions[std::max(0, at - 1)]["recovers"].number());
    }
    if (!questions.empty()) checkNeverAskedAgain(document, questions.front(), ++asked % 2 == 0 ? "no" : "slower");

    const bool knowsRules = document["rules"]["keep"].isNull() && document["rules"]["freezeDays"].isNull();
    if (!knowsRules || result["verdict"].text().find("More skills would not help") == std::string::npos) continue;
    ++hopeless;
    const auto best = bruteForceLadder(withEveryYes(document), Json::object({{"maxChanges", 1}}), 1e4);
    CHECK(best.value().empty());
  }
  CHECK(asked >= seeds / 8);
  CHECK(hopeless > 0);
}

}  // namespace

TEST_CASE("A yes wins what its question promised, an answer is never asked for again, and hopeless is hopeless") {
  checkQuestionsOfSeeds(40);
}

TEST_CASE("The same for questions, with many more seeds", "[.thorough]") { checkQuestionsOfSeeds(2000); }

}  // namespace unslip::test
