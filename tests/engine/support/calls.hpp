#pragma once

#include <string>
#include <vector>

#include "json/session.hpp"
#include "json/value.hpp"

namespace unslip::test {

/// JSON written with single quotes, which need no escapes in C++.
std::string doubleQuoted(std::string text);
Json json(const std::string& singleQuoted);

/// A portfolio's text from its parts, in single quotes. Its one project is `P`, and starts on Monday 1 March 2027.
/// `rest` holds more top-level fields.
std::string tinyFile(const std::string& people, const std::string& activities, const std::string& rest = "");
/// The same in version 2. `project` holds more fields of the project.
std::string tinyFile2(const std::string& people, const std::string& activities, const std::string& rest = "",
                      const std::string& project = "");

/// `people start..finish` of an activity in a forecast or a proposal, with dates as `MM-DD`. The people are `-` for
/// nobody, or like `ann+bob`.
std::string rowIn(const Json& dates, const std::string& activity);

/// A session as the workers use it.
class Calls {
 public:
  /// Throws if the file does not open.
  explicit Calls(const std::string& text);

  /// A fault is an answer too.
  Json operator()(const std::string& method, const Json& request = Json::object());
  /// `rowIn` the forecast.
  std::string row(const std::string& activity);

 private:
  Session session_;
};

/// `place: message (pointer)` for each problem that keeps a file from opening.
std::vector<std::string> problemsOf(const std::string& text);
/// The same for the warnings of a file that opens.
std::vector<std::string> warningsOf(const std::string& text);

}  // namespace unslip::test
