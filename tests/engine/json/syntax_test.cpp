
#include "json/limits.hpp"
#include "json/parse.hpp"
#include "support/calls.hpp"
#include "support/catch.hpp"

namespace unslip::test {

namespace {

std::string onlyProblemOf(const std::string& text) {
  const std::vector<std::string> problems = problemsOf(text);
  REQUIRE(problems.size() == 1);
  return problems.front();
}

std::string zeros(int count) {
  std::string list(2 * count - 1, '0');
  for (std::size_t at = 1; at < list.size(); at += 2) list[at] = ',';
  return list;
}

}  // namespace

TEST_CASE("broken JSON is refused with its line, its column and the fix") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"{\n  \"a\": 1,\n}", "line 3, column 1: there is a comma before this }. Remove the comma."},
      {"{\r\n\"a\": 1\r\n\"b\": 2}", "line 3, column 1: a comma or a closing } is missing before this."},
      {"{\r\"é\": [1}", "line 2, column 8: this } does not match the bracket that is open. Write ]."},
      {R"({"a" 1})", "line 1, column 6: a colon is missing before this."},
      {R"({"a": })", R"(line 1, column 7: a value is missing before this "}".)"},
      {"{version: 1}", R"(line 1, column 2: a field name in double quotes belongs here, not "version".)"},
      {"{'a': 1}", "line 1, column 2: JSON needs straight double quotes"},
      {"{“a”: 1}", "line 1, column 2: JSON needs straight double quotes"},
      {"```json\n{}\n```", "line 1, column 1: this ``` line is not part of the JSON."},
      {"{ // note\n}", "line 1, column 3: JSON has no comments."},
      {R"({"a": True})", R"(line 1, column 7: "True" is not a JSON value.)"},
      {R"({"a": 2027-03-01})", R"(line 1, column 7: "2027-03-01" is not a JSON value.)"},
      {R"([1, 2027-03-01])", R"(line 1, column 5: "2027-03-01" is not a JSON value.)"},
      {R"({"a": [2.5}})", "line 1, column 11: this } does not match the bracket that is open. Write ]."},
      {R"({"a": 1"b": 2})", "line 1, column 8: a comma or a closing } is missing before this."},
      {R"({"a": [tr)", "line 1, column 10: the file ends before all its brackets are closed."},
      {R"({"a": "\ud83d\ude00\ud83d!"})", "line 1, column 26: this \\u escape is half of a character."},
      {"{\"a\": \"b\tc\"}", "line 1, column 9: text in quotes holds a tab"},
      {R"({"a": 1e999})", "line 1, column 7: the number 1e999 is too large."},
      {R"({"a": "C:\work"})", "line 1, column 11: this backslash starts no escape"},
      {"{\"a\": \"b,\n\"c\": 1}", "line 1, column 10: the text in quotes is not closed on this line."},
      {"{\"a\": \"Zo\xEB\"}", "line 1, column 11: this text is not valid UTF-8. Save the file as UTF-8."},
      {"{\"a\": 1,\xC1\x88}", "line 1, column 9: this text is not valid UTF-8."},
      {"{\"a\": \xED\xA0\x80}", "line 1, column 7: this text is not valid UTF-8."},
      {"{\"a\": [1,\n", "line 1, column 10: the file ends before all its brackets are closed."},
      {"{} {}", "line 1, column 4: there is more after the end of the JSON."},
      {std::string("{}\0{}", 5), "line 1, column 3: there is a zero byte here."},
      {std::string("\xFF\xFE{\0}\0", 6), "file: it is not UTF-8 text."},
      {" \n", "file: it is empty."},
  };
  for (const auto& [text, message] : cases) CHECK_THAT(onlyProblemOf(text), StartsWith(message));
}

TEST_CASE("JSON of another kind, or of a later version, gets one message") {
  CHECK_THAT(onlyProblemOf("[1]"), StartsWith("portfolio: the file holds […], not an object."));
  CHECK_THAT(onlyProblemOf(R"({"name":"x"})"), StartsWith("portfolio: the file has no people and no projects."));
  CHECK_THAT(onlyProblemOf(R"({"forecast":{}})"), StartsWith("portfolio: this is a result."));
  CHECK(onlyProblemOf(R"({"version":3,"teams":[]})") ==
        "portfolio: version 3 is a later format than this unslip reads, which is version 2. Update unslip. (/version)");
}

TEST_CASE("a file past a limit is refused by name") {
  CHECK_THAT(onlyProblemOf(std::string(1'000'000, '[')), ContainsSubstring("deeper than the limit of 100 levels"));
  CHECK_THAT(onlyProblemOf(std::string(limits::kBytes + 1, ' ')), ContainsSubstring("larger than the limit of 64 MB"));
  CHECK_THAT(onlyProblemOf(tinyFile(zeros(limits::kPeople + 1), "")), ContainsSubstring("the limit of 20,000 people"));
  CHECK_THAT(onlyProblemOf(tinyFile("", zeros(limits::kActivities + 1))),
             ContainsSubstring("the limit of 100,000 activities"));
  CHECK_THAT(onlyProblemOf(tinyFile("", "{'id':'a','duration':1e9}")),
             ContainsSubstring("The limits are from 0 to 25,000"));
  CHECK_THAT(onlyProblemOf(tinyFile("",
                                    "{'id':'a','duration':1},{'id':'b','duration':1,'after':[{'activity':'a',"
                                    "'lag':-1e300}]}")),
             ContainsSubstring("lag -1e300 is out of range"));
  CHECK_THAT(onlyProblemOf(tinyFile("", "{'id':'" + std::string(1001, 'x') + "','duration':1}")),
             ContainsSubstring("longer than the limit of 1,000 bytes"));
  // 25,000 Mondays are 479 years, and three such activities run past the year 2999.
  const std::string slow = ",'assignee':'ann','duration':25000}";
  CHECK_THAT(onlyProblemOf(tinyFile("{'id':'ann','workdays':['mon']}",
                                    "{'id':'a'" + slow + ",{'id':'b'" + slow + ",{'id':'c'" + slow)),
             StartsWith("P/c: it would end after 2999-12-31"));
}

TEST_CASE("a flood of problems is cut off") {
  const std::vector<std::string> problems = problemsOf(tinyFile(zeros(5000), ""));
  REQUIRE(problems.size() == limits::kProblems + 1);
  CHECK(problems.back() == "file: there are more problems than these 1,000.");
}

TEST_CASE("a value is dumped as it was parsed") {
  const std::string text = R"({"z":[1.10,-2e3,123456789012345678901234567890,true,null],"a":"\"\\\n\u001b<é>","":{}})";
  CHECK(parseJson(text).dump() == text);
}

TEST_CASE("numbers are written without binary noise, and whole ones without a point") {
  CHECK(Json(0.1 * 3).dump() == "0.3");
  CHECK(Json(12.0).dump() == "12");
  CHECK(Json(-0.0).dump() == "0");
  CHECK(Json(-0.05).dump() == "-0.05");
  CHECK(Json(1234567.1 * 3).dump() == "3703701.3");
}

}  // namespace unslip::test
