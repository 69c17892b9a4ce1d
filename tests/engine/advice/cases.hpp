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

inline Json resultOf(const std::string& file, const std::string& options = "") {
  return parseJson(
      solveJson(file, doubleQuoted("{'iterations':300,'workers':1" + (options.empty() ? "" : "," + options) + "}")));
}

/// The last rung's changes.
inline Json bestChangesOf(const Json& result) {
  const Json::Array& proposals = result["proposals"].items();
  return proposals.empty() ? Json(Json::Array()) : proposals.back()["changes"];
}

/// Whether a described proposal keeps the hard rule.
inline bool harmsNobody(const Json& forecast, const Json& proposal) {
  for (int at = 0; at < static_cast<int>(forecast["projects"].items().size()); ++at) {
    const Json& before = forecast["projects"][at];
    if (proposal["projects"][at]["finish"].text() > std::max(before["due"].text(), before["finish"].text()))
      return false;
  }
  return true;
}

}  // namespace unslip::test
