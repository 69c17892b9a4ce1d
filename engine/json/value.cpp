#include "json/value.hpp"

#include <algorithm>
#include <cmath>

#include "json/parse.hpp"

namespace unslip {

namespace {

std::string spellRounded(double number) {
  constexpr int kMostDecimals = 9;
  constexpr double kMostDigits = 1e13;
  constexpr double kLargest = 9e18;
  const double size = std::min(std::abs(number), kLargest);
  double scale = 1;
  std::size_t decimals = 0;
  for (; decimals < kMostDecimals && size * scale * 10 < kMostDigits; ++decimals) scale *= 10;
  auto scaled = static_cast<std::int64_t>(std::floor(size * scale + 0.5));
  for (; decimals > 0 && scaled % 10 == 0; --decimals) scaled /= 10;

  std::string digits = std::to_string(scaled);
  if (digits.size() <= decimals) digits.insert(0, decimals + 1 - digits.size(), '0');
  if (decimals > 0) digits.insert(digits.size() - decimals, 1, '.');
  return number < 0 && scaled != 0 ? "-" + digits : digits;
}

}  // namespace

Json::Json() noexcept = default;
Json::Json(std::nullptr_t) noexcept {}
Json::Json(bool flag) : value_(flag) {}
Json::Json(int number) : Json(std::int64_t{number}) {}
Json::Json(std::int64_t number) : value_(Literal{std::to_string(number)}) {}
Json::Json(double number) : Json(std::isfinite(number) ? literal(spellRounded(number)) : Json()) {}
Json::Json(std::string text) : value_(std::move(text)) {}
Json::Json(const char* text) : Json(std::string(text)) {}
Json::Json(Array items) : value_(std::move(items)) {}
Json::Json(Object members) : value_(std::move(members)) {}
Json::Json(const Json& other) = default;
Json::Json(Json&& other) noexcept = default;
Json::~Json() = default;

Json& Json::operator=(Json other) noexcept {
  value_ = std::move(other.value_);
  return *this;
}

Json Json::object(std::initializer_list<Entry> entries) {
  Object members;
  members.reserve(entries.size());
  for (const Entry& entry : entries) members.push_back({std::string(entry.key), std::move(entry.value)});
  return members;
}

Json Json::literal(std::string text) {
  Json json;
  json.value_ = Literal{std::move(text)};
  return json;
}

bool Json::flag() const { return isFlag() && *std::get_if<bool>(&value_); }

double Json::number() const { return isNumber() ? parseNumber(text()).value_or(0) : 0; }

const std::string& Json::text() const {
  static const std::string kEmpty;
  if (const auto* literal = std::get_if<Literal>(&value_)) return literal->text;
  return isText() ? *std::get_if<std::string>(&value_) : kEmpty;
}

const Json::Array& Json::items() const {
  static const Array kEmpty;
  return isArray() ? *std::get_if<Array>(&value_) : kEmpty;
}

const Json::Object& Json::members() const {
  static const Object kEmpty;
  return isObject() ? *std::get_if<Object>(&value_) : kEmpty;
}

const Json& Json::operator[](std::string_view key) const {
  static const Json kNull;
  for (const Member& member : members()) {
    if (member.key == key) return member.value;
  }
  return kNull;
}

Json::Array& Json::editItems() {
  if (!isArray()) *this = Array();
  return *std::get_if<Array>(&value_);
}

Json::Object& Json::editMembers() {
  if (!isObject()) *this = Object();
  return *std::get_if<Object>(&value_);
}

Json& Json::edit(std::string_view key) {
  Object& all = editMembers();
  for (Member& member : all) {
    if (member.key == key) return member.value;
  }
  all.push_back({std::string(key), {}});
  return all.back().value;
}

void Json::set(std::string_view key, Json value) { edit(key) = std::move(value); }

void Json::erase(std::string_view key) {
  std::erase_if(editMembers(), [&](const Member& member) { return member.key == key; });
}

void Json::push(Json item) { editItems().push_back(std::move(item)); }

}  // namespace unslip
