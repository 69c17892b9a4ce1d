#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "json/limits.hpp"
#include "json/reader/findings.hpp"
#include "json/value.hpp"
#include "model/time.hpp"

namespace unslip {

/// The fields that one kind of object has.
struct Shape {
  /// With its article: `an activity`.
  std::string_view kind;
  /// The required ones come first.
  std::vector<std::string> fields;
  int required = 0;
  /// In a file of version 1 these are unknown fields like any other.
  std::vector<std::string> sinceVersion2{};
};

/// A place in a document, which may be empty. Reading it puts its value into the tidy form, or else reports what is
/// wrong with it and gives nothing. An empty place gives nothing and reports nothing.
class Field {
 public:
  Field(Json& document, int version, Findings& findings)
      : document_(&document), findings_(&findings), value_(&document), version_(version) {}

  explicit operator bool() const { return value_ != nullptr; }
  [[nodiscard]] const Json& value() const { return *value_; }
  /// Its key, or that of the list that holds it.
  [[nodiscard]] std::string_view key() const { return key_; }
  [[nodiscard]] Speller& speller() const { return findings_->speller(); }
  /// The file's.
  [[nodiscard]] int version() const { return version_; }

  Field operator[](std::string_view key) const;
  /// Empty in a file of version 1, whatever it holds there.
  [[nodiscard]] Field sinceVersion2(std::string_view key) const { return version_ >= 2 ? (*this)[key] : absent(key); }
  /// Of a list or an object.
  [[nodiscard]] int size() const;
  [[nodiscard]] Field child(int position) const;

  /// Whether it is such an object. Drops fields that are null or "", and reports missing, doubled and unknown ones.
  [[nodiscard]] bool isObject(const Shape& shape) const;
  /// Whether it is an object whose keys are the user's own, as in `example`.
  [[nodiscard]] bool isTable(std::string_view example) const;
  /// The length of a list. A lone value is made a list of one.
  [[nodiscard]] int listLength() const;

  /// Numbers count as text.
  [[nodiscard]] const std::string* text() const;
  [[nodiscard]] std::optional<bool> flag() const;
  [[nodiscard]] std::optional<double> number(double least, double most) const;
  [[nodiscard]] std::optional<int> wholeNumber(int most) const;
  /// A load or a capacity.
  [[nodiscard]] std::optional<Share> share() const;
  [[nodiscard]] std::optional<Steps> days(double least = 0) const;
  [[nodiscard]] std::optional<Day> date() const;
  /// Its position among the words, whatever its case. `kNone` if it is none of them.
  [[nodiscard]] int oneOf(std::span<const std::string> words) const;
  void replace(Json tidy) const { *value_ = std::move(tidy); }

  /// Reports `key value complaint`, such as `duration -2 is negative.`
  void fail(const std::string& complaint) const;
  /// Reports a whole sentence.
  void report(std::string message) const;
  /// Like `fail`, but the file is still read. Only the first of each `kind` is listed.
  void warn(const std::string& kind, const std::string& complaint) const;

 private:
  [[nodiscard]] Field absent(std::string_view key) const;
  [[nodiscard]] bool isFieldOf(const Shape& shape, std::string_view key) const;
  [[nodiscard]] Problem problem(std::string message) const;
  [[nodiscard]] std::string subject() const;
  void reportDoubledKeys() const;
  void reportUnknown(const Shape& shape) const;

  /// As deep as /projects/0/activities/0/after/0/lag.
  static constexpr int kDeepest = 7;

  Json* document_;
  Findings* findings_;
  Json* value_;
  int version_;
  std::string_view key_;
  /// Positions from the document down. Names are only looked up for a message.
  std::array<int, kDeepest> path_{};
  int depth_ = 0;
};

}  // namespace unslip
