#pragma once

#include <memory>
#include <string>

namespace unslip {

/// One portfolio and its search, behind the JSON methods that web/solver/engine.ts lists. `open` comes first.
class Session {
 public:
  Session();
  Session(Session&& other) noexcept;
  Session& operator=(Session&& other) noexcept;
  ~Session();

  /// Never throws: a method that fails answers `{"error":{code, message, problems}}`, and the open file stays open.
  std::string call(const std::string& method, const std::string& request);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace unslip
