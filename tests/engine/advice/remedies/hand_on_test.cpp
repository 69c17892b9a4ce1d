#include "advice/remedies/hand_on.hpp"

#include "advice/cases.hpp"
#include "support/catch.hpp"
#include "support/random_portfolio.hpp"

namespace unslip::test {

TEST_CASE("A leaver's work is handed on, and what nobody else can take is named with its skill") {
  // Mia finishes a before she leaves, and her replacement is there in time for d. Tom is free and Ada is not.
  Calls calls(tinyFile(
      "{'id':'mia','skills':['sql','tax']},{'id':'ada','skills':['sql']},{'id':'tom','skills':['sql']}",
      "{'id':'a','skill':'sql','assignee':'mia','duration':2},{'id':'b','skill':'sql','assignee':'mia','duration':3},"
      "{'id':'c','skill':'tax','assignee':'mia','duration':1},{'id':'e','assignee':'ada','duration':20},"
      "{'id':'d','skill':'sql','assignee':'mia','duration':1,'notBefore':'2027-04-01'}",
      "'disruptions':[{'type':'absence','person':'mia','from':'2027-03-03','to':'2027-03-31','leaving':true}]"));
  const Json offer = calls("handOn", json("{'person':'mia'}"));
  CHECK(offer["waiting"].dump() == doubleQuoted("[{'project':'P','activity':'b','to':'tom','missingSkill':null},"
                                                "{'project':'P','activity':'c','to':null,'missingSkill':'tax'}]"));
  // The replacement does c on 1 April and d on the 2nd, a day late.
  CHECK(offer["text"].text() ==
        "2 activities wait for mia. tom can take 1, which cuts the delay from 4 working days to 1. "
        "Nobody else can step in for “tax”.");
}

TEST_CASE("Handing on never breaks a rule") {
  int passedOn = 0;
  for (std::uint64_t seed = 1; seed <= 100; ++seed) {
    CAPTURE(seed);
    const ProblemData data = randomData(seed, {20, 4, 2, 1 + static_cast<int>(seed % 2)});
    const HandOn plan = planHandOn(data, 0, {});
    const std::optional<Timetable> timetable = timeChanges(data, plan.changes);
    REQUIRE(timetable);
    CHECK(breachOfHardRule(data, *timetable) == kNone);
    for (const WaitingWork& work : plan.waiting) CHECK(timetable->nodes[work.seat].person == std::max(work.to, 0));
    passedOn += countOf(plan.changes);
  }
  CHECK(passedOn > 50);
}

TEST_CASE("A leaver's seat in a team is handed on, within the file's rules") {
  const auto offerWith = [](const std::string& rules) {
    return Calls(tinyFile2(
        trio(), pairWork(),
        "'rules':" + rules +
            ",'disruptions':[{'type':'absence','person':'bob','from':'2027-03-01','to':'2027-03-31','leaving':true}]"))(
        "handOn", json("{'person':'bob'}"));
  };
  // Ann alone would need 8 days.
  CHECK(offerWith("{}")["changes"].dump() == oneChange("t", "bob", "cy")["changes"].dump());
  CHECK(offerWith("{}")["text"].text() ==
        "1 activity counts on bob. cy can step in on it, which cuts the delay from 4 working days to 0.");
  for (const char* rules : {"{'doNotBorrow':['cy']}", "{'maxChanges':0}", "{'freezeDays':3}"}) {
    CHECK(offerWith(rules)["text"].text() == "1 activity counts on bob. Your rules keep 1 activity from moving.");
  }
}

}  // namespace unslip::test
