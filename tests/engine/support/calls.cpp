#include "support/calls.hpp"

#include <algorithm>
#include <stdexcept>

#include "json/parse.hpp"

namespace unslip::test {

namespace {

std::vector<std::string> linesOfProblems(const Json& problems) {
  std::vector<std::string> lines;
  for (const Json& problem : problems.items()) {
    const std::string& pointer = problem["pointer"].text();
    lines.push_back(problem["place"].text() + ": " + problem["message"].text() +
                    (pointer.empty() ? "" : " (" + pointer + ")"));
  }
  return lines;
}

std::string fileOfParts(int version, const std::string& people, const std::string& activities, const std::string& rest,
                        const std::string& project) {
  return doubleQuoted("{'version':" + std::to_string(version) + ",'people':[" + people +
                      "],'projects':[{'id':'P','start':'2027-03-01','activities':[" + activities + "]" +
                      (project.empty() ? "" : "," + project) + "}]" + (rest.empty() ? "" : "," + rest) + "}");
}

}  // namespace

std::string doubleQuoted(std::string text) {
  std::replace(text.begin(), text.end(), '\'', '"');
  return text;
}

Json json(const std::string& singleQuoted) { return parseJson(doubleQuoted(singleQuoted)); }

std::string tinyFile(const std::string& people, const std::string& activities, const std::string& rest) {
  return fileOfParts(1, people, activities, rest, "");
}

std::string tinyFile2(const std::string& people, const std::string& activities, const std::string& rest,
                      const std::string& project) {
  return fileOfParts(2, people, activities, rest, project);
}

std::string rowIn(const Json& dates, const std::string& activity) {
  for (const Json& row : dates["activities"].items()) {
    if (row["activity"].text() != activity) continue;
    std::string people = row["assignee"].isNull() ? "-" : row["assignee"].text();
    for (const Json& other : row["with"].items()) people += "+" + other.text();
    return people + " " + row["start"].text().substr(5) + ".." + row["finish"].text().substr(5);
  }
  return "no such activity";
}

Calls::Calls(const std::string& text) {
  const std::string answer = session_.call("open", text);
  if (answer != "{}") throw std::runtime_error(answer);
}

Json Calls::operator()(const std::string& method, const Json& request) {
  return parseJson(session_.call(method, request.dump()));
}

std::string Calls::row(const std::string& activity) { return rowIn((*this)("overview")["forecast"], activity); }

std::vector<std::string> problemsOf(const std::string& text) {
  return linesOfProblems(parseJson(Session().call("open", text))["error"]["problems"]);
}

std::vector<std::string> warningsOf(const std::string& text) {
  return linesOfProblems(Calls(text)("overview")["warnings"]);
}

}  // namespace unslip::test
