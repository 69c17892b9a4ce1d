// What all advice owes any portfolio of version 2.
#include "advice/cases.hpp"
#include "json/open_file.hpp"
#include "support/allowed_changes.hpp"
#include "support/catch.hpp"
#include "support/random_portfolio.hpp"
#include "support/rule_check.hpp"

namespace unslip::test {

namespace {

class AdviceCheck {
 public:
  explicit AdviceCheck(int seed)
      : seed_(seed),
        document_(randomPortfolio(seed, {14, 4, 2, 2})),
        calls_(document_.dump()),
        overview_(ask("overview")),
        request_(Json::object({{"changes", allowedChanges(book::RuleBook(document_), seed)}})) {}

  void checkExplanations() {
    const Json& forecast = overview_["forecast"];
    const int late = countLate(forecast);
    REQUIRE(overview_["verdict"].text().starts_with("Nothing is late") == (late == 0));
    REQUIRE(countOf(forecast["chains"].items()) == late);
    const Json proposal = ask("describe", request_);
    REQUIRE(countOf(proposal["chains"].items()) == countLate(proposal));
    for (const Json& change : proposal["changes"].items()) {
      REQUIRE_THAT(change["reason"]["able"].text(), ContainsSubstring(change["to"].text()));
    }
  }

  void checkEdits() {
    REQUIRE(breachOfDates(document_, request_["changes"], forecastOf(ask("accept", request_))).empty());
    REQUIRE(duesIn(forecastOf(ask("staff")["document"])) == duesIn(overview_["forecast"]));
    const Day date = openFile(document_).data.present() + seed_ % 15;
    const Json marked = ask("asPlannedUntil", Json::object({{"date", isoDate(date)}}))["document"];
    REQUIRE(Calls(marked.dump())("overview")["today"].text() == isoDate(date));
  }

  void checkOverruling() {
    for (const Json& change : request_["changes"].items()) {
      const Json offers = ask("alternatives", Json::object({{"changes", request_["changes"]}, {"activity", change}}));
      const auto isOwn = [&](const Json& offer) { return offer["person"].text() == change["from"].text(); };
      REQUIRE(std::count_if(offers.items().begin(), offers.items().end(), isOwn) == 1);
    }
    const Json offer = ask("handOn", Json::object({{"person", document_["people"][0]["id"]}}));
    const Json handedOn = ask("describe", offer);
    REQUIRE(handedOn["delay"].dump() == offer["delay"].dump());
    REQUIRE(harmsNobody(overview_["forecast"], handedOn));
  }

  void checkRisk() {
    const Json risk = ask("risk", Json::object({{"draws", 5}, {"proposals", Json::Array{request_["changes"]}}}));
    REQUIRE(risk["proposals"][0]["deadlines"].items().size() == overview_["forecast"]["deadlines"].items().size());
  }

  /// These search, and so take longest. Returns how many remedies there were.
  int checkPrices() {
    const Json people = ask("keyPeople", request_);
    if (!people.items().empty()) {
      const Json price = ask("priceAbsence", Json::object({{"person", people[0]}, {"changes", request_["changes"]}}));
      REQUIRE(price["addedAfterChanges"].number() <= price["addedDelay"].number());
    }
    const Json remedies = remediesOn(calls_, Json::Array());
    REQUIRE(countOf(remedies["earliest"].items()) == countLate(overview_["forecast"]));
    for (const Json& option : remedies["options"].items()) {
      Calls remedied(ask("applyRemedy", option)["document"].dump());
      const Json proposal = remedied("describe", option["proposal"]);
      REQUIRE(proposal["delay"].dump() == option["proposal"]["delay"].dump());
      REQUIRE(harmsNobody(remedied("overview")["forecast"], proposal));
    }
    return countOf(remedies["options"].items());
  }

 private:
  Json ask(const std::string& method, const Json& request = Json::object()) {
    Json answer = calls_(method, request);
    CAPTURE(method);
    REQUIRE(answer["error"].dump() == "null");
    return answer;
  }

  static Json forecastOf(const Json& document) { return Calls(document.dump())("overview")["forecast"]; }

  static int countLate(const Json& dates) {
    int late = 0;
    for (const char* key : {"projects", "deadlines"}) {
      for (const Json& row : dates[key].items()) late += row["delay"].number() > 0 ? 1 : 0;
    }
    return late;
  }

  static std::string duesIn(const Json& dates) {
    std::string dues;
    for (const char* key : {"projects", "deadlines"}) {
      for (const Json& row : dates[key].items()) dues += row["due"].text() + " ";
    }
    return dues;
  }

  int seed_;
  Json document_;
  Calls calls_;
  Json overview_;
  /// Random changes that the portfolio allows.
  Json request_;
};

}  // namespace

TEST_CASE("Every method of advice holds on random portfolios of version 2") {
  constexpr int kPricedEvery = 15;
  int remedies = 0;
  for (int seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    AdviceCheck check(seed);
    check.checkExplanations();
    check.checkEdits();
    check.checkOverruling();
    check.checkRisk();
    if (seed % kPricedEvery == 0) remedies += check.checkPrices();
  }
  CHECK(remedies > 0);
}

}  // namespace unslip::test
