// Changes to the seats of one activity. March 2027 begins on a Monday.

#include "support/calls.hpp"
#include "support/catch.hpp"

namespace unslip::test {

namespace {

/// Ann and Bob have three days of `a`. Cy is slow, and Di works half time.
Calls pairWith(const std::string& fields, const std::string& rest = "") {
  return Calls(
      tinyFile2("{'id':'ann','skills':['s']},{'id':'bob','skills':['s']},{'id':'cy','skills':{'s':0.1}},"
                "{'id':'di','skills':['s'],'capacity':0.5}",
                "{'id':'a','skill':'s','assignee':'ann','with':['bob'],'duration':3" + fields + "}", rest));
}

Json seatChanges(const std::vector<std::pair<std::string, std::string>>& fromAndTo) {
  Json request;
  for (const auto& [from, to] : fromAndTo) {
    request.edit("changes").push(Json::object({{"project", "P"}, {"activity", "a"}, {"from", from}, {"to", to}}));
  }
  return request;
}

/// The row of `a`, or the kind of fault.
std::string rowAfter(Calls session, const std::vector<std::pair<std::string, std::string>>& fromAndTo) {
  const Json answer = session("describe", seatChanges(fromAndTo));
  return answer["error"].isNull() ? rowIn(answer, "a") : answer["error"]["code"].text();
}

}  // namespace

TEST_CASE("a change moves one seat, and on a team speed only says who may take it") {
  CHECK(rowAfter(pairWith(""), {{"bob", "cy"}}) == "ann+cy 03-01..03-03");
  CHECK(rowAfter(pairWith(",'durations':{'cy':20}"), {{"ann", "cy"}}) == "cy+bob 03-01..03-03");
}

TEST_CASE("a seat keeps its load, so it takes longer with someone who has less capacity") {
  // Six days of effort at one and a half a day.
  CHECK(rowAfter(pairWith(""), {{"bob", "di"}}) == "ann+di 03-01..03-04");
}

TEST_CASE("each new person adds the handover times their load to a team's effort") {
  // 6 + 4 days of effort, at 2 a day; and 6 + 4 + 4 at one and a half, which is nine and a third.
  CHECK(rowAfter(pairWith(",'handover':4"), {{"bob", "cy"}}) == "ann+cy 03-01..03-05");
  CHECK(rowAfter(pairWith(",'handover':4"), {{"bob", "cy"}, {"ann", "di"}}) == "di+cy 03-01..03-12");
}

TEST_CASE("nobody takes a seat on work that they are on, and nobody gets two") {
  CHECK(rowAfter(pairWith(""), {{"bob", "ann"}}) == "bad-request");
  CHECK(rowAfter(pairWith(""), {{"ann", "cy"}, {"bob", "ann"}}) == "bad-request");
  CHECK(rowAfter(pairWith(""), {{"ann", "cy"}, {"bob", "cy"}}) == "bad-request");
  CHECK(rowAfter(pairWith(""), {{"cy", "di"}}) == "bad-request");
}

TEST_CASE("an absence unlocks only the absent person's seat on work under way") {
  const std::string begun = ",'started':'2027-03-01'";
  const std::string bobIsAway =
      "'disruptions':[{'type':'absence','person':'bob','from':'2027-03-02','to':'2027-03-12'}]";
  CHECK(rowAfter(pairWith(begun, bobIsAway), {{"bob", "cy"}}) == "ann+cy 03-01..03-03");
  CHECK(rowAfter(pairWith(begun, bobIsAway), {{"ann", "cy"}}) == "bad-request");
}

TEST_CASE("a meeting never changes") { CHECK(rowAfter(pairWith(",'meeting':true"), {{"ann", "cy"}}) == "bad-request"); }

TEST_CASE("accepting puts the new person in the old one's place, and the handover into the days") {
  const Json accepted =
      pairWith(",'handover':1")("accept", seatChanges({{"bob", "cy"}}))["projects"][0]["activities"][0];
  CHECK(accepted["assignee"].text() == "ann");
  CHECK(accepted["with"].dump() == R"(["cy"])");
  CHECK(accepted["duration"].number() == 3.5);
}

}  // namespace unslip::test
