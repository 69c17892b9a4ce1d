#include "advice/simulation/risk.hpp"

#include "advice/cases.hpp"
#include "support/catch.hpp"
#include "support/random_portfolio.hpp"

namespace unslip::test {

namespace {

/// One activity from 1 March on a calendar without weekends, so that its nth day is easy to name.
Json riskOfOne(const std::string& activity, const std::string& rest) {
  const std::string week = "'calendar':{'workdays':['mon','tue','wed','thu','fri','sat','sun']},";
  return Calls(tinyFile("", activity, week + rest))("risk", json("{'proposals':[],'draws':20000}"))["forecast"][0];
}

}  // namespace

TEST_CASE("With no spread the simulation equals the forecast") {
  for (std::uint64_t seed = 1; seed <= 50; ++seed) {
    Portfolio portfolio = randomData(seed, {20, 4, 2}).portfolio();
    portfolio.spread = 0;
    for (Activity& activity : portfolio.activities) activity.optimistic = activity.pessimistic = std::nullopt;
    const ProblemData data(std::move(portfolio));
    const std::vector<DeadlineRisk> risks = simulate(data, data.forecast(), 5, seed);
    for (ProjectId project = 0; project < data.projectCount(); ++project) {
      const Day finish = data.forecast().finish[project];
      CHECK(risks[project].range == std::array{finish, finish, finish});
      CHECK(risks[project].safeDate == finish);
      CHECK(risks[project].chance == (finish <= data.due(project) ? 1 : 0));
    }
  }
}

TEST_CASE("A single activity matches the quantiles of its distribution") {
  // A triangle from 18 over 20 to 26 days: a quarter lies below 20. Its 10%, 50%, 80% and 90% points are
  // 18 + sqrt(1.6) = 19.3, 26 - sqrt(24) = 21.1, 26 - sqrt(9.6) = 22.9 and 26 - sqrt(4.8) = 23.8.
  const Json usual = riskOfOne("{'id':'a','duration':20}", "'spread':0.3");
  CHECK(usual["chance"].number() == Approx(0.25).margin(0.01));
  CHECK(usual["range"].dump() == doubleQuoted("['2027-03-20','2027-03-22','2027-03-24']"));
  CHECK(usual["safeDate"].text() == "2027-03-23");

  // From 5 over 10 to 30: 5 + sqrt(12.5) = 8.5, 30 - sqrt(250) = 14.2 and 30 - sqrt(50) = 22.9.
  const Json own = riskOfOne("{'id':'a','duration':10,'optimistic':5,'pessimistic':30}", "'spread':0");
  CHECK(own["chance"].number() == Approx(0.2).margin(0.01));
  CHECK(own["range"][0].text() == "2027-03-09");
  CHECK(own["range"][1].text() == "2027-03-15");
}

TEST_CASE("Every proposal meets the same draws, and a lender that loses its safety is warned") {
  // Tom's Report has three days to spare, and the API takes them all.
  Calls calls(shopAndStats("2027-03-05"));
  const Json risk = calls("risk", Json::object({{"proposals", Json::Array{apiToTomFirst(), Json::Array()}}}));
  CHECK(risk["proposals"][1]["projects"].dump() == risk["forecast"].dump());
  CHECK(risk["proposals"][1]["warnings"].items().empty());
  CHECK(risk["forecast"][1]["chance"].number() == 1);
  REQUIRE(risk["proposals"][0]["warnings"].items().size() == 1);
  CHECK_THAT(risk["proposals"][0]["warnings"][0]["text"].text(),
             StartsWith("This proposal makes Stats much less safe: its chance of being on time falls from 100% to 1"));
  CHECK_THAT(risk["assumption"].text(), StartsWith("Each open activity takes from 10% less to 30% more"));
}

TEST_CASE("The worst cases that a file may give end at the last date") {
  std::string chain = "{'id':0,'duration':1}";
  for (int id = 1; id < 100; ++id) {
    chain +=
        ",{'id':" + std::to_string(id) + ",'duration':1,'pessimistic':25000,'after':[" + std::to_string(id - 1) + "]}";
  }
  CHECK(Calls(tinyFile("", chain))("risk", json("{'proposals':[],'draws':10}"))["forecast"][0]["safeDate"].text() ==
        "2999-12-31");
}

TEST_CASE("One draw stretches all seats of a team, and deadlines within projects get their chance") {
  // It takes 8 days in every draw, and the meeting its one day.
  const std::string work = pairWork(",'optimistic':8,'pessimistic':8,'deadline':'2027-03-09'") +
                           ",{'id':'m','meeting':true,'duration':1,'deadline':'2027-03-01'}";
  const Json rows = Calls(tinyFile2(trio(), work))("risk", json("{'draws':20}"))["deadlines"];
  CHECK(rows[0]["activity"].text() == "t");
  CHECK(rows[0]["safeDate"].text() == "2027-03-10");
  CHECK(rows[0]["chance"].number() == 0);
  CHECK(rows[1]["chance"].number() == 1);
}

}  // namespace unslip::test
