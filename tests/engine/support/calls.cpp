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

}  // namespace

std::string doubleQuoted(std::string text) {
  std::replace(text.begin(), text.end(), '\'', '"');
  return text;
}

Json json(const std::string& singleQuoted) { return parseJson(doubleQuoted(singleQuoted)); }

std::string tinyFile(const std::string& people, const std::string& activities, const std::string& rest) {
  return doubleQuoted("{'version':1,'people':[" + people +
                      "],'projects':[{'id':'P','start':'2027-03-01','activities':[" + activities + "]}]" +
                      (rest.empty() ? "" : "," + rest) + "}");
}

Calls::Calls(const std::string& text) {
  const std::string answer = session_.call("open", text);
  if (answer != "{}") throw std::runtime_error(answer);
}

Json Calls::operator()(const std::string& method, const Json& request) {
  return parseJson(session_.call(method, request.dump()));
}

std::string Calls::row(const std::string& activity) {
  const Json overview = (*this)("overview");
  for (const Json& found : overview["forecast"]["activities"].items()) {
    if (found["activity"].text() != activity) continue;
    return (found["assignee"].isNull() ? "-" : found["assignee"].text()) + " " + found["start"].text().substr(5) +
           ".." + found["finish"].text().substr(5);
  }
  return "no such activity";
}

std::vector<std::string> problemsOf(const std::string& text) {
  return linesOfProblems(parseJson(Session().call("open", text))["error"]["problems"]);
}

std::vector<std::string> warningsOf(const std::string& text) {
  return linesOfProblems(Calls(text)("overview")["warnings"]);
}

}  // namespace unslip::test
