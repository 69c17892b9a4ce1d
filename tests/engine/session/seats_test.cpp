#include "support/calls.hpp"
#include "support/catch.hpp"

namespace unslip::test {

namespace {

/// Ann and Bob share two tasks, one after the other. Cat and Dan could stand in.
std::string twoPairTasks() {
  return tinyFile2("{'id':'ann'},{'id':'bob'},{'id':'cat','skills':['s']},{'id':'dan','skills':['s']}",
                   "{'id':'a','skill':'s','assignee':'ann','with':['bob'],'duration':2},"
                   "{'id':'b','skill':'s','assignee':'ann','with':['bob'],'duration':2}");
}

std::string seatChange(const std::string& activity, const std::string& from, const std::string& to,
                       const std::string& after = "") {
  return "{'project':'P','activity':'" + activity + "','from':'" + from + "','to':'" + to +
         "','after':" + (after.empty() ? "null" : "{'project':'P','activity':'" + after + "'}") + "}";
}

}  // namespace

TEST_CASE("a change names its seat by whose it is, and follows the seat that its person has taken") {
  Calls calls(twoPairTasks());
  const auto describe = [&](const std::string& changes) {
    return calls("describe", json("{'changes':[" + changes + "]}"));
  };
  const Json proposal = describe(seatChange("a", "bob", "cat") + "," + seatChange("b", "ann", "cat", "a"));
  CHECK(rowIn(proposal, "a") == "ann+cat 03-01..03-02");
  // Bob is free to begin, and has put in two of its four days when Cat joins him.
  CHECK(rowIn(proposal, "b") == "cat+bob 03-01..03-03");
  CHECK(proposal["changes"].items()[0]["from"].text() == "bob");

  const auto refusal = [&](const std::string& changes) { return describe(changes)["error"]["message"].text(); };
  CHECK_THAT(refusal(seatChange("a", "cat", "dan")), ContainsSubstring("does not have P/a"));
  CHECK_THAT(refusal(seatChange("a", "ann", "bob")), ContainsSubstring("may not take P/a"));
  CHECK_THAT(refusal(seatChange("a", "ann", "cat") + "," + seatChange("a", "bob", "cat")),
             ContainsSubstring("would have two seats on P/a"));
}

TEST_CASE("a person's days are as full as the claims on them, up to their capacity") {
  // The duty takes 0.2 for ten days. Beside it, Ann's two days of work go at 0.8, and so take two and a half.
  Calls calls(tinyFile2("{'id':'ann'},{'id':'bob','capacity':0.5},{'id':'cat'}",
                        "{'id':'duty','assignee':'ann','load':0.2,'duration':10},"
                        "{'id':'a','assignee':'ann','duration':2},{'id':'b','assignee':'bob','duration':1}"));
  CHECK(calls("workload", json("{'changes':[]}")).dump() ==
        doubleQuoted("[{'person':'ann','days':[{'from':'2027-03-01','to':'2027-03-02','busy':1},"
                     "{'from':'2027-03-03','to':'2027-03-03','busy':0.6},"
                     "{'from':'2027-03-04','to':'2027-03-05','busy':0.2},"
                     "{'from':'2027-03-08','to':'2027-03-12','busy':0.2}]},"
                     "{'person':'bob','days':[{'from':'2027-03-01','to':'2027-03-02','busy':0.5}]},"
                     "{'person':'cat','days':[]}]"));
}

}  // namespace unslip::test
