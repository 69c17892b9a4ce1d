// Loads, capacities, teams and catching up. March 2027 begins on a Monday: the weekends are 6-7, 13-14 and 20-21.

#include "support/calls.hpp"
#include "support/catch.hpp"

namespace unslip::test {

namespace {

/// One of Ann's activities.
std::string anns(const std::string& id, const std::string& days, const std::string& more = "") {
  return "{'id':'" + id + "','skill':'s','assignee':'ann','duration':" + days + (more.empty() ? "" : ",") + more + "}";
}

Calls sharing(const std::string& activities, const std::string& ann = "", const std::string& rest = "") {
  return Calls(
      tinyFile2("{'id':'ann'" + (ann.empty() ? "" : "," + ann) + "},{'id':'bob','skills':['s']}", activities, rest));
}

std::string awayFromMondayTo(const std::string& person, const std::string& day) {
  return "'disruptions':[{'type':'absence','person':'" + person + "','from':'2027-03-01','to':'2027-" + day + "'}]";
}

}  // namespace

TEST_CASE("two half-time tasks run side by side, and a third waits for room") {
  Calls plan =
      sharing(anns("a", "4", "'load':0.5") + "," + anns("b", "6", "'load':0.5") + "," + anns("c", "2", "'load':0.5"));
  CHECK(plan.row("a") == "ann 03-01..03-04");
  CHECK(plan.row("b") == "ann 03-01..03-08");
  CHECK(plan.row("c") == "ann 03-05..03-08");
}

TEST_CASE("what is ahead in the queue is served first, and the rest gets the room that is left") {
  const std::string duty = anns("duty", "10", "'load':0.2");
  // Four days of effort at 0.8 a day.
  CHECK(sharing(duty + "," + anns("work", "4")).row("work") == "ann 03-01..03-05");
  CHECK(sharing(anns("work", "4") + "," + duty).row("duty") == "ann 03-05..03-18");
  // One day of effort by Tuesday, and then she has all her time for the other two.
  CHECK(sharing(anns("duty", "2", "'load':0.5") + "," + anns("work", "3")).row("work") == "ann 03-01..03-04");
}

TEST_CASE("a person joins only with room for half of what they could give") {
  const auto beside = [](const std::string& load, const std::string& ann = "") {
    return sharing(anns("duty", "10", "'load':" + load) + "," + anns("work", "2"), ann).row("work");
  };
  CHECK(beside("0.5") == "ann 03-01..03-04");
  CHECK(beside("0.501") == "ann 03-15..03-16");
  // Half of her capacity is enough: two days of effort at 0.25.
  CHECK(beside("0.25", "'capacity':0.5") == "ann 03-01..03-10");
}

TEST_CASE("seats are joined in the order of the queue, whatever the room") {
  Calls plan = sharing(anns("a", "2", "'load':0.1,'notBefore':'2027-03-03'") + "," + anns("b", "1", "'load':0.1"),
                       "'queue':[{'project':'P','activity':'a'},{'project':'P','activity':'b'}]");
  CHECK(plan.row("b") == "ann 03-03..03-03");
}

TEST_CASE("a capacity below the load stretches work, and one above it makes a pool") {
  CHECK(sharing(anns("a", "2"), "'capacity':0.5").row("a") == "ann 03-01..03-04");
  CHECK(sharing(anns("a", "2", "'load':0.5"), "'capacity':0.5").row("a") == "ann 03-01..03-02");
  CHECK(sharing(anns("a", "2", "'load':2")).row("a") == "ann 03-01..03-04");
  Calls pool = sharing(anns("a", "3") + "," + anns("b", "2") + "," + anns("c", "1"), "'capacity':2");
  CHECK(pool.row("a") == "ann 03-01..03-03");
  CHECK(pool.row("b") == "ann 03-01..03-02");
  CHECK(pool.row("c") == "ann 03-03..03-03");
}

TEST_CASE("a team carries on, more slowly, while one of them is away or busy") {
  // Six days of effort.
  const std::string pair = anns("pair", "3", "'with':['bob']");
  CHECK(sharing(pair).row("pair") == "ann+bob 03-01..03-03");
  CHECK(sharing(pair, "", awayFromMondayTo("bob", "03-02")).row("pair") == "ann+bob 03-01..03-04");
  CHECK(sharing(anns("own", "10") + "," + pair).row("pair") == "ann+bob 03-01..03-08");
  // Three days of effort, of which Bob gives half a day a day: Ann is back for the last sixth.
  CHECK(sharing(anns("pair", "2", "'with':[{'person':'bob','load':0.5}]"), "", awayFromMondayTo("ann", "03-05"))
            .row("pair") == "ann+bob 03-01..03-08");
}

TEST_CASE("to catch up, a claim grows as far as needed, and to at most a whole person") {
  const auto finishOf = [](const std::string& days, const std::string& day) {
    return sharing(anns("a", days, "'load':0.5,'catchUpBy':'2027-" + day + "'")).row("a");
  };
  // Three days of effort in four days, and then five.
  CHECK(finishOf("6", "03-04") == "ann 03-01..03-04");
  CHECK(finishOf("10", "03-04") == "ann 03-01..03-05");
  CHECK(finishOf("6", "03-31") == "ann 03-01..03-08");
}

TEST_CASE("after its day, work that catches up claims a whole person") {
  // Beside the duty she puts in one of its two days of effort by Thursday.
  const std::string duty = anns("duty", "4", "'load':0.75") + ",";
  CHECK(sharing(duty + anns("a", "4", "'load':0.5,'catchUpBy':'2027-03-04'")).row("a") == "ann 03-01..03-05");
  CHECK(sharing(duty + anns("a", "4", "'load':0.5")).row("a") == "ann 03-01..03-08");
}

TEST_CASE("someone who is relieved of one task spends the freed time on the other") {
  const std::string half = "'load':0.5,'catchUpBy':'2027-03-04'";
  Calls session = sharing(anns("a", "4", half) + "," + anns("b", "4", half), "", awayFromMondayTo("ann", "03-02"));
  CHECK(session.row("a") == "ann 03-03..03-04");
  CHECK(session.row("b") == "ann 03-05..03-08");
  const Json relieved =
      session("describe", json("{'changes':[{'project':'P','activity':'a','from':'ann','to':'bob'}]}"));
  CHECK(rowIn(relieved, "a") == "bob 03-01..03-04");
  CHECK(rowIn(relieved, "b") == "ann 03-03..03-04");
}

TEST_CASE("held to a later finish, a team keeps its start and its people, and a single person starts later") {
  const std::string week = "{'id':'week','duration':5},";
  const std::string held = "'after':[{'activity':'week','type':'FF'}]";
  Calls team = sharing(week + anns("a", "2", held + ",'with':['bob']") + "," + anns("next", "1"));
  CHECK(team.row("a") == "ann+bob 03-01..03-05");
  CHECK(team.row("next") == "ann 03-08..03-08");
  // At her best rate she needs four days.
  CHECK(sharing(week + anns("a", "2", held), "'capacity':0.5").row("a") == "ann 03-02..03-05");
  CHECK(sharing(week + anns("a", "2", held + ",'load':0.5") + "," + anns("next", "1", "'load':0.5")).row("next") ==
        "ann 03-04..03-04");
}

TEST_CASE("what is left of work under way counts what its people could have put in") {
  const std::string friday = "'statusDate':'2027-03-05'";
  // Two of six days are done, and the other four take her eight.
  CHECK(sharing(anns("a", "6", "'started':'2027-03-01'"), "'capacity':0.5", friday).row("a") == "ann 03-01..03-16");
  // Bob alone has put in four of eight days of effort.
  CHECK(sharing(anns("a", "4", "'started':'2027-03-01','with':['bob']"), "",
                friday + "," + awayFromMondayTo("ann", "03-04"))
            .row("a") == "ann+bob 03-01..03-08");
}

TEST_CASE("a meeting takes its duration whoever is there, and occupies nobody") {
  const std::string day = anns("demo", "1", "'meeting':true,'with':['bob']") + "," + anns("a", "2");
  CHECK(sharing(day).row("a") == "ann 03-01..03-02");
  CHECK(sharing(day, "", awayFromMondayTo("ann", "03-03")).row("demo") == "- 03-01..03-01");
}

TEST_CASE("elapsed work and elapsed lags count every day") {
  const auto after = [](const std::string& link) {
    return sharing(anns("a", "5") + "," + anns("b", "1", "'after':[{'activity':'a'," + link + "}]")).row("b");
  };
  CHECK(after("'lag':3") == "ann 03-11..03-11");
  CHECK(after("'lag':3,'elapsed':true") == "ann 03-09..03-09");
  CHECK(sharing("{'id':'dry','duration':7,'elapsed':true}", "", "'calendar':{'holidays':['2027-03-02']}").row("dry") ==
        "- 03-01..03-07");
}

TEST_CASE("an extra working day outranks the week and a holiday, but not an absence") {
  const std::string six = anns("a", "6") + ",{'id':'b','assignee':'bob','duration':6}";
  const std::string saturday = "'extraWorkdays':['2027-03-06']";
  CHECK(sharing(six, "", "'calendar':{'holidays':['2027-03-06']," + saturday + "}").row("b") == "bob 03-01..03-06");
  CHECK(sharing(six, "'absences':[{'from':'2027-03-06'}]", "'calendar':{" + saturday + "}").row("a") ==
        "ann 03-01..03-08");
  Calls hers = sharing(six, saturday);
  CHECK(hers.row("a") == "ann 03-01..03-06");
  CHECK(hers.row("b") == "bob 03-01..03-08");
}

}  // namespace unslip::test
