#include "advice/cases.hpp"
#include "support/catch.hpp"

namespace unslip::test {

namespace {

/// Of Bob and Ann's four days of `s`.
Json answered(const std::string& bob, const std::string& answer, const std::string& task = "") {
  Calls calls(tinyFile2("{'id':'ann','skills':['s']},{'id':'bob'" + bob + "}", annsWork(task)));
  return calls("answer", json("{'person':'bob','activities':[{'project':'P','activity':'t'}]," + answer + "}"));
}

Json taskIn(const Json& edited) { return edited["document"]["projects"][0]["activities"][0]; }
std::string bobIn(const Json& edited) { return edited["document"]["people"][1].dump(); }

}  // namespace

TEST_CASE("An answer about one activity stands on that activity, and replaces an earlier one") {
  CHECK(taskIn(answered("", "'answer':'yes'"))["durations"].dump() == R"({"bob":4})");
  const Json slower = answered("", "'answer':'slower'", ",'exclude':['bob']");
  CHECK(slower["text"].text() == "bob can do “t”, but slower");
  CHECK(taskIn(slower).dump() == doubleQuoted(annsWork(",'durations':{'bob':5}")));
  const Json no = answered("", "'answer':'no'", ",'durations':{'bob':4}");
  CHECK(taskIn(no).dump() == doubleQuoted(annsWork(",'exclude':['bob']")));
  CHECK(bobIn(no) == R"({"id":"bob"})");
}

TEST_CASE("An answer about a kind of work stands on the person") {
  const auto bobAfter = [](const std::string& bob, const std::string& word) {
    return bobIn(answered(bob, "'sameKind':true,'answer':'" + word + "'"));
  };
  CHECK(bobAfter(",'cannot':['s']", "yes") == doubleQuoted("{'id':'bob','skills':['s']}"));
  CHECK(bobAfter(",'skills':['x']", "slower") == doubleQuoted("{'id':'bob','skills':{'x':'medium','s':'low'}}"));
  CHECK(bobAfter("", "no") == doubleQuoted("{'id':'bob','cannot':['s']}"));
  CHECK(answered("", "'sameKind':true,'answer':'no'")["text"].text() == "bob cannot do “s” work");

  const std::string guessed = ",'skills':{'s':'high'},'skillsGuessed':true,'guesses':[{'skill':'s'}]";
  CHECK(bobAfter(guessed, "yes") == doubleQuoted("{'id':'bob','skills':{'s':'high'}}"));
  CHECK(bobAfter(guessed, "no") == doubleQuoted("{'id':'bob','cannot':['s']}"));
  CHECK(bobAfter(",'skills':['s','x'],'skillsGuessed':true", "yes") ==
        doubleQuoted("{'id':'bob','skills':['s','x'],'skillsGuessed':true,'guesses':[{'skill':'x'}]}"));
}

TEST_CASE("Work without a kind is of one kind with its person's other such work") {
  const auto task = [](const std::string& id, const std::string& rest) {
    return "{'id':'" + id + "','assignee':'ann','duration':2" + rest + "}";
  };
  const std::string untouched =
      task("c", ",'skill':'s'") + "," + task("d", ",'exclude':['bob']") + "," + task("e", ",'finished':'2027-02-26'");
  const std::string people = "{'id':'ann'},{'id':'bob'}";
  Calls calls(tinyFile(people, task("a", "") + "," + task("b", "") + "," + untouched));
  const Json edited = calls("answer", json("{'person':'bob','from':'ann','answer':'yes','sameKind':true,"
                                           "'activities':[{'project':'P','activity':'a'}]}"));
  CHECK(edited["text"].text() == "bob can do “a” and 1 other activity of ann");
  const std::string able = ",'durations':{'bob':2}";
  CHECK(edited["document"].dump() ==
        Calls(tinyFile(people, task("a", able) + "," + task("b", able) + "," + untouched))("document").dump());
}

TEST_CASE("An answer that cannot be written is refused") {
  CHECK(answered("", "'answer':'maybe'")["error"]["message"].text() ==
        R"(answer "maybe" is not one of yes, slower and no.)");
  CHECK(answered("", "'answer':'no'", ",'with':['bob']")["error"]["message"].text() == R"("bob" is on P/t already.)");
  Calls version1(tinyFile("{'id':'ann'},{'id':'bob','cannot':7}", annsWork()));
  const Json request =
      json("{'person':'bob','activities':[{'project':'P','activity':'t'}],'answer':'no','sameKind':true}");
  CHECK_THAT(version1("answer", request)["error"]["message"].text(), EndsWith("needs a portfolio of version 2."));
}

TEST_CASE("A skill that is also ruled out is warned of") {
  CHECK_THAT(warningsOf(tinyFile2("{'id':'ann','skills':['s'],'cannot':['gone','s']}", annsWork())).at(0),
             StartsWith(R"(person "ann": cannot "s" is among their skills too)"));
}

}  // namespace unslip::test
