#pragma once

#include <algorithm>
#include <string>

#include "json/parse.hpp"
#include "json/solve.hpp"
#include "support/calls.hpp"

/// Portfolios small enough to check on paper. All start on Monday 1 March 2027.
namespace unslip::test {

inline std::string projectOf(const std::string& id, const std::string& activities, const std::string& rest = "") {
  return "{'id':'" + id + "','start':'2027-03-01','activities':[" + activities + "]" + (rest.empty() ? "" : ",") +
         rest + "}";
}

inline std::string fileOf(const std::string& people, const std::string& projects, const std::string& rest = "") {
  return doubleQuoted("{'version':1,'people':[" + people + "],'projects':[" + projects + "]" +
                      (rest.empty() ? "" : ",") + rest + "}");
}

/// Mia is away in the first week, so Shop (API 3 days, then Page 2) ends on the 12th and not on the 5th. Tom could do
/// the API at once, but has 2 days of Report for Stats, which is due on `statsDue`.
inline std::string shopAndStats(const std::string& statsDue = "2027-03-12") {
  return fileOf(
      "{'id':'mia','name':'Mia','skills':['sql']},{'id':'tom','name':'Tom','skills':['sql']},"
      "{'id':'ada','name':'Ada','skills':['web']}",
      projectOf("shop",
                "{'id':'api','name':'API','skill':'sql','assignee':'mia','duration':3},"
                "{'id':'page','name':'Page','skill':'web','assignee':'ada','duration':2,'after':['api']}",
                "'name':'Shop'") +
          "," +
          projectOf("stats", "{'id':'report','name':'Report','assignee':'tom','duration':2}",
                    "'name':'Stats','deadline':'" + statsDue + "'"),
      "'statusDate':'2027-03-01','disruptions':[{'type':'absence','person':'mia','from':'2027-03-01','to':'2027-03-05'}"
      "]");
}

inline Json apiToTomFirst() {
  return json("[{'project':'shop','activity':'api','from':'mia','to':'tom','after':null}]");
}

/// Ann, Bob and Cy have the skill `s`. `cy` holds more fields of Cy.
inline std::string trio(const std::string& cy = "") {
  return "{'id':'ann','skills':['s']},{'id':'bob','skills':['s']},{'id':'cy','skills':['s']" + cy + "}";
}

/// Four days for Ann and Bob together.
inline std::string pairWork(const std::string& rest = "") {
  return "{'id':'t','skill':'s','assignee':'ann','with':['bob'],'duration':4" + rest + "}";
}

inline std::string annsWork(const std::string& rest = "") {
  return "{'id':'t','skill':'s','assignee':'ann','duration':4" + rest + "}";
}

inline std::string awayFirstWeek(const std::string& person) {
  return "'statusDate':'2027-03-01','disruptions':[{'type':'absence','person':'" + person +
         "','from':'2027-03-01','to':'2027-03-05'}]";
}

/// A request with one change in project `P`.
inline Json oneChange(const std::string& activity, const std::string& from, const std::string& to,
                      const std::string& after = "") {
  return json("{'changes':[{'project':'P','activity':'" + activity + "','from':'" + from + "','to':'" + to +
              "','after':" + (after.empty() ? "null" : "{'project':'P','activity':'" + after + "'}") + "}]}");
}

inline Json resultOf(const std::string& file, const std::string& options = "") {
  return parseJson(
      solveJson(file, doubleQuoted("{'iterations':300,'workers':1" + (options.empty() ? "" : "," + options) + "}")));
}

/// The last rung's changes.
inline Json bestChangesOf(const Json& result) {
  const Json::Array& proposals = result["proposals"].items();
  return proposals.empty() ? Json(Json::Array()) : proposals.back()["changes"];
}

/// Finds the ideas, prices each, and ranks them.
inline Json remediesOn(Calls& calls, const Json& best) {
  Json request = Json::object({{"best", best}, {"priced", Json::Array()}});
  const Json ideas = calls("remedyIdeas", request);
  for (const Json& idea : ideas.items()) {
    request.set("idea", idea);
    if (Json remedy = calls("priceRemedy", request); !remedy.isNull()) request.edit("priced").push(std::move(remedy));
  }
  return calls("rankRemedies", request);
}

/// Whether a described proposal keeps the hard rule.
inline bool harmsNobody(const Json& forecast, const Json& proposal) {
  for (const char* key : {"projects", "deadlines"}) {
    for (int at = 0; at < static_cast<int>(forecast[key].items().size()); ++at) {
      const Json& before = forecast[key][at];
      if (proposal[key][at]["finish"].text() > std::max(before["due"].text(), before["finish"].text())) return false;
    }
  }
  return true;
}

}  // namespace unslip::test
