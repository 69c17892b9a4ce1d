#include <algorithm>
#include <array>

#include "json/read.hpp"
#include "support/calls.hpp"
#include "support/catch.hpp"

namespace unslip::test {

namespace {

using Said = std::vector<std::string>;

const std::string kMiaAndTom = "{'id':'Mia','name':'Mia Wong'},{'id':'Tom'}";

Said inSingleQuotes(Said lines) {
  for (std::string& line : lines) std::replace(line.begin(), line.end(), '"', '\'');
  return lines;
}

/// One activity, `a`, and the group `build`.
std::string activityWith(const std::string& fields) {
  return tinyFile2(kMiaAndTom, "{'id':'a'," + fields + "}", "", "'groups':[{'id':'build','name':'The build'}]");
}

std::string groupsFile(const std::string& groups, const std::string& activities = "") {
  return tinyFile2("", activities, "", "'groups':[" + groups + "]");
}

/// Each group lies within the next.
std::string nestedGroups(int count, const std::string& outermost) {
  std::string groups;
  for (int at = 0; at + 1 < count; ++at) {
    groups += "{'id':" + std::to_string(at) + ",'parent':" + std::to_string(at + 1) + "},";
  }
  return groups + "{'id':" + std::to_string(count - 1) + "," + outermost + "}";
}

std::string rulesFile(const std::string& rules) {
  return tinyFile2(kMiaAndTom, "{'id':'api','assignee':'Mia','duration':1}", "'rules':" + rules);
}

}  // namespace

TEST_CASE("loads and capacities are rounded down to thousandths, but never to nothing") {
  const Portfolio portfolio = readPortfolio(
      tinyFile2("{'id':'Mia','capacity':1.001},{'id':'Tom','capacity':0.6669},{'id':'Zoe'}",
                "{'id':'a','duration':1,'assignee':'Mia','load':0.00001,'with':[{'person':'Zoe','load':0.29},'Tom']}"));
  CHECK(portfolio.people[0].capacity == 1001);
  CHECK(portfolio.people[1].capacity == 666);
  const Activity& activity = portfolio.activities[0];
  REQUIRE(activity.seatCount() == 3);
  CHECK(activity.seat(0).load == 1);
  CHECK(activity.seat(1).load == 290);
  CHECK(activity.seat(2).load == kFullTime);
}

TEST_CASE("a weight that is not given is the project's, and not the enclosing group's") {
  const Portfolio portfolio = readPortfolio(
      tinyFile2("", "{'id':'a','duration':1,'group':'in','deadline':'2027-03-05'}", "",
                "'weight':3,'groups':[{'id':'in','parent':'out'},{'id':'out','deadline':'2027-03-05','weight':7}]"));
  CHECK(portfolio.activities[0].weight == 3);
  CHECK(portfolio.groups[0].weight == 3);
  CHECK(portfolio.groups[1].weight == 7);
}

TEST_CASE("the fields of version 2 may be spelled as loosely as the others") {
  const std::string clean = tinyFile2(
      "{'id':'7','capacity':0.5,'extraWorkdays':['2027-03-06']},{'id':'8'}",
      "{'id':'a','duration':2,'assignee':'7','load':0.25,'with':['8'],'catchUpBy':'2027-03-02','group':'1.10'},"
      "{'id':'b','duration':1,'assignee':'8','with':[{'person':'7'}],'meeting':true,'elapsed':false}",
      "'rules':{'keep':[{'project':'P','activity':'a','to':'7','after':null}],'doNotBorrow':['8'],'maxChanges':3}",
      "'groups':[{'id':'1.10','deadline':'2027-03-09','weight':2.5}]");
  std::string loose = tinyFile2(
      "{'id':7,'capacity':'0,5','extraWorkdays':'2027/3/6'},{'id':8,'capacity':null}",
      "{'id':'a','duration':2,'assignee':7,'load':'.25','with':8,'catchUpBy':'2027-03-02 17:00','group':1.10},"
      "{'id':'b','duration':1,'assignee':8,'with':{'person':7,'load':''},'meeting':'Yes','elapsed':0,'group':null}",
      "'rules':{'keep':{'project':'P','activity':'a','to':7},'doNotBorrow':8,'freezeDays':null,'maxChanges':'3'}",
      "'groups':{'id':1.10,'parent':'','deadline':'2027.03.09','weight':'2,5'}");
  loose.replace(loose.find('2'), 1, "\"2\"");
  CHECK(Calls(loose)("document").dump() == clean);
  CHECK(Calls(clean)("document").dump() == clean);
  CHECK(warningsOf(loose).empty());
}

TEST_CASE("in version 1 they are unknown, kept and without effect, whatever they hold") {
  const std::string people = "{'id':'Mia','capacity':0.5,'extraWorkdays':'often'},{'id':'Tom','capacity':null}";
  const std::string activities =
      "{'id':'a','assignee':'Mia','duration':6,'load':0,'with':['Mia'],'meeting':true,'elapsed':true,'group':{},"
      "'catchUpBy':7,'deadline':'2027-03-02','weight':'heavy'},"
      "{'id':'b','duration':1,'after':[{'activity':'a','lag':5,'elapsed':true}]}";
  Json document = json(tinyFile(people, activities, "'calendar':{'extraWorkdays':['2027-03-06']},'rules':'be kind'"));
  document.edit("projects").edit(0).set("groups", "two");
  const std::string stated = document.dump();
  if (GENERATE(false, true)) document.erase("version");

  Calls session(document.dump());
  CHECK(session("document").dump() == stated);
  CHECK(session.row("a") == "Mia 03-01..03-08");
  CHECK(session.row("b") == "- 03-16..03-16");
  CHECK(session("overview")["forecast"]["delay"].number() == 0);
  const Said warnings = inSingleQuotes(warningsOf(document.dump()));
  CHECK(warnings.size() == 14);
  for (const std::string& warning : warnings) CHECK_THAT(warning, ContainsSubstring("Version 2 has it"));
  CHECK(warnings.at(0) ==
        "portfolio: 'rules' is not a field of a portfolio in version 1, and has no effect. Version 2 has it: to use "
        "it, write 'version': 2. (/rules)");
}

TEST_CASE("both versions know that a deadline may be assumed") {
  for (const int version : {1, 2}) {
    Json document = json(tinyFile2("", "", "", "'deadline':'2027-03-05','deadlineAssumed':'yes'"));
    document.set("version", version);
    CHECK(readPortfolio(document.dump()).projects[0].deadlineAssumed);
    CHECK(warningsOf(document.dump()).empty());
  }
}

TEST_CASE("a version that never was is refused") {
  CHECK(problemsOf(R"({"version":1.5,"people":[],"projects":[]})") ==
        Said{"portfolio: version 1.5 is not known. Write 1 or 2. (/version)"});
}

TEST_CASE("a bad value of version 2 is named, with its place, cause and pointer") {
  const std::string noShare =
      "is not more than 0. Give a share of a full-time person, such as 0.5 for half, or leave it out for 1.";
  const std::vector<std::array<std::string, 3>> cases{
      {"'assignee':'Mia','load':0", "load 0 " + noShare, "load"},
      {"'assignee':'Mia','load':'50%'", "load '50%' is not a number. Write it like 3 or 2.5, without a unit.", "load"},
      {"'assignee':'Mia','load':1001", "load 1001 is out of range. The limits are from 0 to 1,000.", "load"},
      {"'assignee':'Mia','with':[{'person':'Tom','load':-1}]", "load -1 " + noShare, "with/0/load"},
      {"'assignee':'Mia','with':['Mia']",
       "with 'Mia' is on this activity twice, also as its assignee. Name each person once, with their whole load.",
       "with/0"},
      {"'assignee':'Mia','meeting':true,'with':['Tom',{'person':'Tom'}]",
       "person 'Tom' is on this activity twice. Name each person once, with their whole load.", "with/1/person"},
      {"'assignee':'Mia','with':['Tmo']", "with 'Tmo' is not among the people. Did you mean 'Tom'?", "with/0"},
      {"'assignee':'Mia','with':[{'load':0.5}]", "person is missing. Add it: a seat needs one.", "with/0/person"},
      {"'with':['Tom']", "with names people, but there is no assignee. Move the first of them to 'assignee'.", "with"},
      {"'assignee':'Mia','elapsed':true",
       "elapsed true is only for work that occupies nobody. Remove it or the assignee, or give the person more "
       "workdays.",
       "elapsed"},
      {"'group':'biuld'", "group 'biuld' is not a group of project 'P'. Did you mean 'build'?", "group"},
      {"'group':'The build'",
       "group 'The build' is not a group of project 'P'. Use the id, not the name. Did you mean 'build'?", "group"},
  };
  for (const auto& [fields, message, pointer] : cases) {
    CHECK(inSingleQuotes(problemsOf(activityWith("'duration':1," + fields))) ==
          Said{std::string("P/a: ").append(message).append(" (/projects/0/activities/0/").append(pointer).append(")")});
  }
  CHECK(inSingleQuotes(problemsOf(tinyFile2("{'id':'Mia','capacity':0}", ""))) ==
        Said{"person 'Mia': capacity 0 " + noShare + " (/people/0/capacity)"});
}

TEST_CASE("what has no effect where it stands is a warning") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"'duration':1,'assignee':'Mia','meeting':true,'load':0.5", "load 0.5 has no effect on a meeting"},
      {"'duration':1,'load':0.5", "load 0.5 has no effect on work without an assignee"},
      {"'duration':0,'assignee':'Mia','catchUpBy':'2027-03-02'", "has no effect on a milestone, which occupies nobody"},
      {"'duration':1,'assignee':'Mia','catchUpBy':'2027-03-02'", "has no effect where no load is below 1"},
      {"'duration':0,'elapsed':true", "elapsed true has no effect on a milestone"},
      {"'duration':1,'weight':2", "weight 2 has no effect without a 'deadline'"},
      {"'duration':1,'deadline':'2026-03-05'", "is before the project starts"},
      {"'duration':1,'assignee':'Mia','load':50", "If it is a percentage, write 0.5 for 50%."},
      {"'duration':1,'laod':1", "Did you mean 'load'?"},
      {"'duration':1},{'id':'b','duration':1,'after':[{'activity':'a','elapsed':true}]", "on a link without a 'lag'"},
  };
  for (const auto& [fields, message] : cases) {
    const Said warnings = inSingleQuotes(warningsOf(activityWith(fields)));
    REQUIRE(warnings.size() == 1);
    CHECK_THAT(warnings[0], ContainsSubstring(message));
  }
  CHECK(inSingleQuotes(warningsOf(groupsFile("{'id':'g','deadline':'2027-03-05'}"))) ==
        Said{"project 'P', group 'g': deadline '2027-03-05' has no effect, since no activity is in this group. "
             "(/projects/0/groups/0/deadline)"});
}

TEST_CASE("a deadline before the project's start is only remarked on while it has work left") {
  const auto warningsWith = [](const std::string& group, const std::string& fields) {
    return warningsOf(
        tinyFile2("", "{'id':'a','duration':1,'group':'g'" + fields + "}", "", "'groups':[{'id':'g'" + group + "}]"));
  };
  const std::string early = ",'deadline':'2027-02-01'";
  for (const auto& warnings : {warningsWith(early, ""), warningsWith("", early)}) {
    REQUIRE(warnings.size() == 1);
    CHECK_THAT(warnings[0], ContainsSubstring("can never be met"));
  }
  CHECK(warningsWith(early, early + ",'finished':'2027-01-29'").empty());
}

TEST_CASE("groups need ids of their own, known parents, and no cycle") {
  CHECK(inSingleQuotes(
            problemsOf(groupsFile("{'id':'under','parent':'a'},{'id':'a','parent':'b'},{'id':'b','parent':'c'},"
                                  "{'id':'c','parent':'a'},{'id':'d','parent':'d'},{'id':'d','parent':'undre'}"))) ==
        Said{"project 'P', group 'd': id 'd' is a duplicate: group 5 in the list has it too. Give each its own id. "
             "(/projects/0/groups/5/id)",
             "project 'P', group 'd': parent 'undre' is not a group of project 'P'. Did you mean 'under'? "
             "(/projects/0/groups/5/parent)",
             "project 'P', group 'a': the groups form a cycle: 'a' is within 'b', which is within 'c', which is within "
             "'a'. Remove one of these parents. (/projects/0/groups/1/parent)",
             "project 'P', group 'd': the groups form a cycle: 'd' is within itself. Remove its parent. "
             "(/projects/0/groups/4/parent)"});
}

TEST_CASE("groups may nest very deep, and a very long cycle of them is listed in part") {
  const std::string deep =
      groupsFile(nestedGroups(10'000, "'deadline':'2027-03-05'"), "{'id':'a','duration':6,'group':0}");
  CHECK(warningsOf(deep).empty());
  CHECK_THAT(inSingleQuotes(problemsOf(groupsFile(nestedGroups(500, "'parent':0")))).at(0),
             ContainsSubstring("'40', and so on through 459 more to one, which is within '0'."));
}

TEST_CASE("seats are limited, so that no sum of loads overflows") {
  std::string activities;
  for (int at = 0; at < 1000; ++at)
    activities += "{'id':" + std::to_string(at) + ",'assignee':'Mia','duration':1,'load':1000},";
  CHECK_THAT(problemsOf(tinyFile2(kMiaAndTom, activities + "{'id':'last','assignee':'Mia','duration':1}")).at(0),
             StartsWith("P/last: with this activity there are more than 1,000,000 seats"));
}

TEST_CASE("a rule of the wrong kind is refused, and one about what is gone is a warning") {
  CHECK(
      inSingleQuotes(problemsOf(rulesFile(
          "{'leaveAlone':['api'],'notPerson':[{'project':'P','activity':'api'}],'freezeDays':1.5,'maxChanges':-1}"))) ==
      Said{"rules: person is missing. Add it: an entry of notPerson needs one. (/rules/notPerson/0/person)",
           "rules: leaveAlone 'api' is not a reference to an activity. Write it like { 'project': … }. "
           "(/rules/leaveAlone/0)",
           "rules: freezeDays 1.5 is not a whole number. (/rules/freezeDays)",
           "rules: maxChanges -1 is negative. Give a number from 0 to 2,147,483,647. (/rules/maxChanges)"});
  CHECK(inSingleQuotes(warningsOf(rulesFile(
            "{'leaveAlone':[{'project':'P','activity':'apo'}],'doNotBorrow':['Mai'],'doNotBorrowFrom':['Shop']}"))) ==
        Said{"rules: activity 'apo' is not an activity of project 'P', so this has no effect. Did you mean 'api'? "
             "(/rules/leaveAlone/0/activity)",
             "rules: doNotBorrow 'Mai' is not among the people, so this has no effect. Did you mean 'Mia'? "
             "(/rules/doNotBorrow/0)",
             "rules: doNotBorrowFrom 'Shop' is not among the projects, so this has no effect. "
             "(/rules/doNotBorrowFrom/0)"});
}

}  // namespace unslip::test
