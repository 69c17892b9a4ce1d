#include "json/read.hpp"

#include "json/open_file.hpp"
#include "json/parse.hpp"
#include "json/quoting.hpp"
#include "json/reader/reading.hpp"

namespace unslip {

namespace {

/// A file of another kind or a later version gets one message, not a list of all that looks wrong in it.
void insistOnPortfolio(const Json& document) {
  const auto refuse = [](std::string message, std::string pointer) {
    throw PortfolioError({{"portfolio", std::move(message), std::move(pointer)}});
  };
  const std::string shape = R"(A portfolio looks like { "version": 1, "people": […], "projects": […] }.)";
  if (!document.isObject()) refuse("the file holds " + shownValue(document) + ", not an object. " + shape, "");
  const bool hasLists = !document["people"].isNull() || !document["projects"].isNull();
  if (!hasLists && document["forecast"].isObject())
    refuse("this is a result. Open the portfolio that it came from.", "");
  const Json& version = document["version"];
  if (parseNumber(version.text()) > 2) {
    refuse("version " + shownValue(version) + " is a later format than this unslip reads, which is version 2. " +
               "Update unslip.",
           "/version");
  }
  if (!hasLists && version.isNull()) refuse("the file has no people and no projects. " + shape, "");
}

void readVersion(Json& document, const Field& root) {
  const Field version = root["version"];
  if (version && parseNumber(version.value().text()) != root.version()) version.fail("is not known. Write 1 or 2.");
  if (version) return version.replace(root.version());
  Json::Object& members = document.editMembers();
  members.insert(members.begin(), {"version", 1});
}

/// Some programs write an empty list as null.
void fillNullList(Json& object, std::string_view key) {
  if (!object.isObject()) return;
  for (Json::Member& member : object.editMembers()) {
    if (member.key == key && member.value.isNull()) member.value = Json::Array();
  }
}

Reading readDocument(Json& document, Findings& findings) {
  static const Shape kShape{"a portfolio",
                            {"people", "projects", "version", "$schema", "name", "calendar", "statusDate", "handover",
                             "spread", "disruptions", "origin"},
                            2,
                            {"rules"}};
  insistOnPortfolio(document);
  fillNullList(document, "people");
  for (int at = 0; at < countOf(document["projects"].items()); ++at) {
    fillNullList(document.edit("projects").edit(at), "activities");
  }
  Reading reading;
  reading.portfolio.version = parseNumber(document["version"].text()) == 2 ? 2 : 1;
  const Field root(document, reading.portfolio.version, findings);
  static_cast<void>(root.isObject(kShape));
  readVersion(document, root);
  for (const char* key : {"$schema", "name"}) static_cast<void>(root[key].text());
  readCalendar(root["calendar"], reading);
  reading.portfolio.statusDate = root["statusDate"].date();
  reading.handover = root["handover"].days().value_or(0);
  reading.portfolio.spread = root["spread"].number(0, limits::kSpread).value_or(reading.portfolio.spread);
  readPeople(root["people"], reading);
  readProjects(root["projects"], reading);
  readLinks(root["projects"], reading);
  reportLinkCycles(root["projects"], reading);
  readQueues(root["people"], reading);
  readGuessesAndRefusals(root["people"], reading);
  if (root["projects"]) readNews(root["disruptions"], reading);
  checkRules(root.sinceVersion2("rules"), reading);
  findings.insistOnNone();
  return reading;
}

}  // namespace

Portfolio readPortfolio(std::string_view text) {
  Json document = parseJson(text);
  Findings findings;
  return readDocument(document, findings).portfolio;
}

OpenFile openFile(Json document) {
  Findings findings;
  Reading reading = readDocument(document, findings);
  return {std::move(document), std::move(reading.directory), findings.warnings(),
          ProblemData(std::move(reading.portfolio))};
}

}  // namespace unslip
