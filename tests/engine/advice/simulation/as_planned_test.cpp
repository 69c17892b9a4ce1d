
#include "advice/cases.hpp"
#include "json/open_file.hpp"
#include "support/catch.hpp"
#include "support/random_portfolio.hpp"

namespace unslip::test {

namespace {

Json asPlannedUntil(const std::string& file, const std::string& date) {
  return Calls(file)("asPlannedUntil", Json::object({{"date", date}}))["document"];
}

/// Started and finished only name days, so they cannot keep the hour that a lag or a link to a start counts from.
bool countsFromAnHour(const ProblemData& data) {
  const auto withinDay = [](Time time) { return time % kStepsPerDay != 0; };
  for (NodeId id = 0; id < data.network().size(); ++id) {
    for (const Link& link : data.network().linksInto(id)) {
      const Span source = data.forecast().nodes[link.source].span;
      if (link.lag != 0 && withinDay(link.fromFinish() ? source.end : source.start)) return true;
    }
  }
  return false;
}

}  // namespace

TEST_CASE("As planned until a date, the work that is left keeps its dates, fractions too") {
  const std::string work =
      "{'id':'a','assignee':'mia','duration':1.5},{'id':'b','assignee':'mia','duration':2.25},"
      "{'id':'c','assignee':'mia','duration':1.25}";
  for (const char* rest : {"", "'statusDate':'2027-03-04'"}) {
    const Json marked = asPlannedUntil(tinyFile("{'id':'mia'}", work, rest), "2027-03-04");
    CHECK(marked["projects"][0]["activities"].dump() ==
          doubleQuoted("[{'id':'a','assignee':'mia','duration':1.5,'started':'2027-03-01','finished':'2027-03-02'},"
                       "{'id':'b','assignee':'mia','duration':2.25,'started':'2027-03-02','remaining':0.75},"
                       "{'id':'c','assignee':'mia','duration':1.25}]"));
    CHECK(Calls(marked.dump()).row("c") == "mia 03-04..03-05");
  }
}

TEST_CASE("Work that the news has held up is not marked as done") {
  Calls after(asPlannedUntil(shopAndStats(), "2027-03-09").dump());
  CHECK(after("document")["projects"][0]["activities"][0]["remaining"].number() == 2);
  CHECK(after.row("page") == "ada 03-11..03-12");
  CHECK(after("overview")["forecast"]["delay"].number() == 5);
}

TEST_CASE("The days of an overrun that have passed are not counted twice") {
  const std::string file = tinyFile("", "{'id':'a','duration':2}",
                                    "'disruptions':[{'type':'overrun','project':'P','activity':'a','days':8}]");
  for (const char* date : {"2027-03-02", "2027-03-03", "2027-03-09", "2027-03-12"}) {
    CHECK(Calls(asPlannedUntil(file, date).dump()).row("a") == "- 03-01..03-12");
  }
}

TEST_CASE("Marking progress as planned moves no date of the forecast") {
  int compared = 0;
  for (std::uint64_t seed = 1; seed <= 300; ++seed) {
    CAPTURE(seed);
    Json file = randomPortfolio(seed, {12, 3, 2});
    file.erase("statusDate");
    const OpenFile before = openFile(file);
    if (before.data.today() || countsFromAnHour(before.data)) continue;
    const Day date = before.data.portfolio().projects[0].start + static_cast<Day>(seed % 25);
    const OpenFile after = openFile(asPlannedUntil(file.dump(), isoDate(date)));
    for (ActivityId id = 0; id < before.data.activityCount(); ++id) {
      CAPTURE(id);
      CHECK(datesOf(after.data, after.data.forecast(), id).finish ==
            datesOf(before.data, before.data.forecast(), id).finish);
    }
    CHECK(after.data.forecast().delay == before.data.forecast().delay);
    ++compared;
  }
  CHECK(compared > 50);
}

TEST_CASE("What remains of shared work is counted in days at its load") {
  const auto remainingOn = [](const std::string& file, const std::string& date) {
    return asPlannedUntil(file, date)["projects"][0]["activities"][0]["remaining"].number();
  };
  // In four days Ann has put in half of the pair's effort, and a half-timer half of her own work.
  CHECK(remainingOn(tinyFile2(trio(), pairWork(), awayFirstWeek("bob")), "2027-03-05") == 2);
  CHECK(remainingOn(tinyFile2("{'id':'ann','capacity':0.5}", annsWork()), "2027-03-05") == 2);
  CHECK(remainingOn(tinyFile2("", "{'id':'t','duration':10,'elapsed':true}"), "2027-03-05") == 6);
}

TEST_CASE("A team that has begun without someone does not jump their queue") {
  // Ann has begun t alone. Bob does u on the 3rd and the 4th, and then joins her for the last two days.
  const std::string first = "{'id':'u','assignee':'bob','duration':2,'notBefore':'2027-03-03','start':'2027-03-01'},";
  const std::string file = tinyFile2(trio(), first + pairWork());
  Calls after(asPlannedUntil(file, "2027-03-02").dump());
  CHECK(after.row("u") == "bob 03-03..03-04");
  CHECK(after.row("t") == "ann+bob 03-01..03-08");
}

TEST_CASE("A milestone is never marked as finished before it started") {
  const std::string file = tinyFile("", "{'id':'m','duration':0,'started':'2027-03-03'}");
  CHECK(Calls(asPlannedUntil(file, "2027-03-05").dump()).row("m") == "- 03-01..03-01");
}

}  // namespace unslip::test
