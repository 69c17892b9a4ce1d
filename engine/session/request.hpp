#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "json/open_file.hpp"
#include "search/search.hpp"

namespace unslip {

/// One value of a request about an open file. Whatever is wrong with it throws `std::invalid_argument`, which a
/// session reports as `bad-request`.
class Request {
 public:
  Request(const OpenFile& file, const Json& value, std::string_view name = "the request")
      : file_(&file), value_(&value), name_(name) {}

  /// False for a field that is absent or null.
  explicit operator bool() const { return !value_->isNull(); }
  [[nodiscard]] const Json& value() const { return *value_; }
  /// `key` must outlive the result.
  Request operator[](std::string_view key) const;
  /// An absent list is empty.
  [[nodiscard]] std::vector<Request> items() const;

  [[nodiscard]] const std::string& text() const;
  [[nodiscard]] bool flag() const;
  [[nodiscard]] double number(double least, double most) const;
  [[nodiscard]] std::int64_t integer(std::int64_t least, std::int64_t most) const;
  [[nodiscard]] Day date() const;

  [[nodiscard]] PersonId person() const;
  [[nodiscard]] ProjectId project() const;
  [[nodiscard]] SkillId skill() const;
  /// From an object's `project` and `activity`.
  [[nodiscard]] ActivityId activity() const;
  /// From an object's `project`, and from version 2 on its `group` or `activity`.
  [[nodiscard]] DeadlineId deadline() const;
  /// The seat that the object's `from` has on that activity; without `from`, the assignee's.
  [[nodiscard]] SeatId seat() const;
  /// Every name in them must be known. Whether they are allowed is not checked.
  [[nodiscard]] Changes changes() const;
  /// It says which change and why, if one is not allowed or they close a cycle. The hard rule is not checked.
  [[nodiscard]] Changes allowedChanges() const;
  [[nodiscard]] std::vector<Rung> rungs() const;

  /// These skip entries that name something which the file no longer has. What is not given comes from its `rules`.
  [[nodiscard]] Choices choices() const;
  [[nodiscard]] SearchOptions searchOptions() const;
  /// 1 if it is absent.
  [[nodiscard]] std::uint64_t seed() const;

  /// Throws `name value complaint`.
  [[noreturn]] void refuse(const std::string& complaint) const;

 private:
  /// These give `kNone` for a name that is not known.
  [[nodiscard]] std::int32_t findIn(const Names& names) const { return names.find(text()); }
  [[nodiscard]] ActivityId findActivity() const;
  [[nodiscard]] SeatId findSeat() const;
  [[nodiscard]] Changes changesThatRemain() const;

  const OpenFile* file_;
  const Json* value_;
  std::string_view name_;
};

/// Throws `std::invalid_argument` unless the text is JSON.
Json parseRequest(std::string_view text);

}  // namespace unslip
