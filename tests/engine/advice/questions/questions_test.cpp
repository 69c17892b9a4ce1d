#include "advice/cases.hpp"
#include "support/catch.hpp"

namespace unslip::test {

namespace {

std::vector<std::string> questionsIn(const Json& result) {
  std::vector<std::string> texts;
  for (const Json& question : result["questions"].items()) texts.push_back(question["text"].text());
  return texts;
}

/// Ann has four days of `s`, and is away in the first week.
std::string annAway(const std::string& others, const std::string& work = "", const std::string& rules = "{}") {
  return tinyFile2("{'id':'ann','skills':['s']}" + others, annsWork() + work,
                   awayFirstWeek("ann") + ",'rules':" + rules);
}

}  // namespace

TEST_CASE("A question names who could take what, and the proposal that wins the days") {
  const Json result = resultOf(annAway(",{'id':'bob'}"));
  CHECK(result["proposals"].items().empty());
  CHECK(result["verdict"].text() == "P is 5 working days late. With the skills that are known, no reassignment helps.");
  CHECK(
      result["questions"].dump() ==
      doubleQuoted(
          "[{'person':'bob','from':'ann','activities':[{'project':'P','activity':'t'}],'recovers':5,"
          "'text':'Could bob take “t” from ann? That would win back 5 days.','proposal':{'delay':0,"
          "'changes':[{'project':'P','activity':'t','from':'ann','to':'bob','after':null}]},'alike':0,'skill':'s'}]"));
  CHECK(resultOf(annAway(",{'id':'bob'}"), "'questions':false")["questions"].dump() == "[]");
}

TEST_CASE("Beside a proposal, a question counts only the days that it adds") {
  // Bob is known to be able, but needs eight days, and so wins one back.
  const Json result = resultOf(annAway(",{'id':'bob','skills':{'s':0.5}},{'id':'cy'}"));
  CHECK(questionsIn(result) ==
        std::vector<std::string>{"Could cy take “t” from ann? That would win back 4 more days."});
  CHECK_THAT(result["verdict"].text(), EndsWith("This is the best possible with the skills that are known."));
  CHECK(questionsIn(resultOf(annAway(",{'id':'bob','skills':['s']},{'id':'cy'}"))).empty());
}

TEST_CASE("Nobody is asked about whom the file or the manager has ruled out") {
  const std::string bob = ",{'id':'bob'}";
  const std::string task = "'project':'P','activity':'t'";
  for (const std::string& file :
       {annAway(",{'id':'bob','cannot':['s']}"), annAway(bob, "", "{'doNotBorrow':['bob']}"),
        annAway(bob, "", "{'notPerson':[{" + task + ",'person':'bob'}]}"), annAway(bob, "", "{'maxChanges':0}"),
        annAway(bob, "", "{'leaveAlone':[{" + task + "}]}"), annAway(bob, "", "{'freezeDays':10}"),
        tinyFile("{'id':'ann'}" + bob, annsWork(",'exclude':['bob']"), awayFirstWeek("ann"))}) {
    CHECK(questionsIn(resultOf(file)).empty());
  }
}

TEST_CASE("Of those who would win as much, the likeliest is asked first") {
  const auto firstAsked = [](const std::string& cy, const std::string& cysWork) {
    const std::string done = ",'duration':1,'finished':'2027-02-26'}";
    const std::string work =
        "{'id':'t','name':'Test the till','skill':'s','assignee':'ann','duration':4},"
        "{'id':'b','name':'Order chairs','assignee':'bob'" +
        done + ",{'id':'c','name':'" + cysWork + "','assignee':'cy'" + done;
    const std::string people =
        "{'id':'ann','skills':['s','developer']},{'id':'idle'},{'id':'bob'},{'id':'cy'" + cy + "}";
    return resultOf(tinyFile(people, work, awayFirstWeek("ann")))["questions"][0]["person"].text();
  };
  CHECK(firstAsked("", "Paint walls") == "bob");
  CHECK(firstAsked("", "Testing stock") == "cy");
  CHECK(firstAsked(",'skills':['developer']", "Paint walls") == "cy");
}

TEST_CASE("Work that only wins days together is asked about together") {
  // Both halves of Ann's time end on the same day.
  const std::string halves =
      "{'id':'a','assignee':'ann','load':0.5,'duration':4},"
      "{'id':'b','assignee':'ann','load':0.5,'duration':4}";
  CHECK_THAT(questionsIn(resultOf(tinyFile2("{'id':'ann'},{'id':'bob'}", halves, awayFirstWeek("ann")))).at(0),
             Matches("Could bob take “[ab]” and “[ab]” from ann\\? That would win back 5 days\\."));

  const std::string bothAway =
      "'statusDate':'2027-03-01','disruptions':["
      "{'type':'absence','person':'ann','from':'2027-03-01','to':'2027-03-05'},"
      "{'type':'absence','person':'bob','from':'2027-03-01','to':'2027-03-05'}]";
  const std::string work =
      "{'id':'a','assignee':'ann','duration':4,'exclude':['dee']},"
      "{'id':'b','assignee':'bob','duration':4,'exclude':['cy']}";
  CHECK_THAT(questionsIn(resultOf(tinyFile("{'id':'ann'},{'id':'bob'},{'id':'cy'},{'id':'dee'}", work, bothAway))),
             UnorderedEquals<std::string>(
                 {"Could cy take “a” from ann? If someone can also take over “b”, that would win back 5 days.",
                  "Could dee take “b” from bob? If someone can also take over “a”, that would win back 5 days."}));
}

TEST_CASE("Where no hand-over can help, the verdict says why") {
  const auto verdictOf = [](const std::string& file) { return resultOf(file)["verdict"].text(); };
  const std::string two = "{'id':'ann'},{'id':'bob'}";
  CHECK_THAT(verdictOf(annAway("")), EndsWith("There is nobody else to hand work to."));
  CHECK_THAT(verdictOf(tinyFile2(two, pairWork(), awayFirstWeek("ann"))),
             EndsWith("More skills would not help either: everyone is on “t” already."));
  CHECK_THAT(verdictOf(annAway(",{'id':'bob','cannot':['s']}")), EndsWith("everyone else is ruled out for “t”."));
  CHECK_THAT(verdictOf(annAway(",{'id':'bob','absences':[{'from':'2027-03-01','to':'2027-03-31'}]}")),
             EndsWith("the others have too little time to spare when it is needed."));
  CHECK_THAT(verdictOf(tinyFile2(two, annsWork(), "", "'deadline':'2027-03-02'")),
             EndsWith("the late work waits for nobody, and anyone else would need as long."));
  CHECK_THAT(verdictOf(tinyFile(two, annsWork(",'locked':true") + ",{'id':'u','assignee':'bob','duration':1}",
                                awayFirstWeek("ann"))),
             EndsWith("the delay runs through “t”, and work that is under way or locked stays where it is."));
}

TEST_CASE("A change that rests on a guess says on which") {
  const auto changeWith = [](const std::string& bob, const std::string& task = "") {
    return resultOf(tinyFile2("{'id':'ann'},{'id':'bob','skills':['s','other']" + bob + "}", annsWork(task),
                              awayFirstWeek("ann")))["proposals"][0]["changes"][0];
  };
  const std::string guessed = ",'skillsGuessed':true,'guesses':[{'skill':'s','evidence':'has closed 4 “s” issues'}]";
  const Json change = changeWith(guessed);
  CHECK(change["guess"].dump() == doubleQuoted("{'skill':'s','text':'bob has closed 4 “s” issues.'}"));
  CHECK_THAT(change["reason"]["able"].text(), StartsWith("bob has closed 4 “s” issues, can start on 1 Mar") &&
                                                  EndsWith("That bob is able to do it is a guess."));
  CHECK(changeWith(",'skillsGuessed':true")["guess"]["text"].text() == "bob may have the skill “s”.");
  CHECK(changeWith("")["guess"].isNull());
  Calls calls(tinyFile2("{'id':'ann'},{'id':'bob','skills':['s']" + guessed + "}", annsWork(), awayFirstWeek("ann")));
  const Json alternatives = calls("alternatives", json("{'changes':[],'activity':{'project':'P','activity':'t'}}"));
  CHECK(alternatives[0]["guess"].dump() == change["guess"].dump());
  CHECK(alternatives[1]["guess"].isNull());
  CHECK(changeWith(",'skillsGuessed':true,'guesses':[{'skill':'other'}]")["guess"].isNull());
  CHECK(changeWith(guessed, ",'durations':{'bob':4}")["guess"].isNull());
}

}  // namespace unslip::test
