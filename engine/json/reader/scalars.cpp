// The part of `Field` that reads single values, in all the ways in which people spell them.
#include <algorithm>
#include <cmath>

#include "json/parse.hpp"
#include "json/quoting.hpp"
#include "json/reader/field.hpp"

namespace unslip {

namespace {

std::string_view withoutPadding(std::string_view text) {
  constexpr std::string_view kSpace = " \t\r\n";
  text.remove_prefix(std::min(text.find_first_not_of(kSpace), text.size()));
  return text.substr(0, text.find_last_not_of(kSpace) + 1);
}

/// JSON's spelling of a number in quotes, such as "+2", ".5", "03" or "2,5".
std::string respelled(std::string_view text) {
  const std::string sign = text.starts_with('-') ? "-" : "";
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  while (text.size() > 1 && text[0] == '0' && text[1] >= '0' && text[1] <= '9') text.remove_prefix(1);
  std::string digits(text);
  std::replace(digits.begin(), digits.end(), ',', '.');
  return sign + (digits.starts_with('.') ? "0" : "") + digits;
}

/// "1,250" is one and a quarter in Berlin, and over a thousand in London.
bool hasAmbiguousComma(std::string_view text) {
  const std::size_t comma = text.find(',');
  return comma != std::string_view::npos && comma + 4 == text.size() && text.find_first_of("123456789") < comma;
}

/// Three numbers with the same separator between them, and perhaps a time of day.
struct DateParts {
  std::array<int, 3> numbers{};
  std::array<std::size_t, 3> digits{};
};

std::optional<DateParts> splitDate(std::string_view text) {
  DateParts parts;
  for (int part = 0; part < 3; ++part) {
    if (part > 0) {
      if (text.find_first_of("-/.") != 0) return std::nullopt;
      text.remove_prefix(1);
    }
    const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
    if (digits == 0 || digits > 4) return std::nullopt;
    for (const char digit : text.substr(0, digits)) parts.numbers[part] = parts.numbers[part] * 10 + (digit - '0');
    parts.digits[part] = digits;
    text.remove_prefix(digits);
  }
  const bool hasTime = text.find_first_of("Tt ") == 0 && text.find(':') <= 3 &&
                       text.find_first_not_of("0123456789:.,+- TtZzUCGMAPamp") == std::string_view::npos;
  const bool hasZone = text == "Z";
  return text.empty() || hasTime || hasZone ? std::optional(parts) : std::nullopt;
}

/// For a date whose year comes last.
std::string readingsOf(const DateParts& parts) {
  const auto [first, second, year] = parts.numbers;
  const std::optional<Day> dayFirst = toDay({year, second, first});
  const std::optional<Day> monthFirst = toDay({year, first, second});
  if (parts.digits[2] != 4 || (!dayFirst && !monthFirst)) return "";
  if (!dayFirst || !monthFirst || first == second) return didYouMean(isoDate(dayFirst ? *dayFirst : *monthFirst));
  return " Did you mean \"" + isoDate(*dayFirst) + "\" or \"" + isoDate(*monthFirst) + "\"?";
}

/// JavaScript saves the start of a day in Europe as 22:00 or 23:00 UTC on the day before.
bool looksLikeLocalMidnight(std::string_view text) {
  return text.ends_with("T22:00:00.000Z") || text.ends_with("T23:00:00.000Z");
}

std::string whyNoSuchDate(Date date) {
  if (date.month < 1 || date.month > 12) {
    const std::optional<Day> swapped = toDay({date.year, date.day, date.month});
    return "there is no month " + std::to_string(date.month) + "." + (swapped ? didYouMean(isoDate(*swapped)) : "");
  }
  int last = 31;
  while (!toDay({date.year, date.month, last})) --last;
  return "that month's days run from 1 to " + std::to_string(last) + ".";
}

}  // namespace

const std::string* Field::text() const {
  if (value_ == nullptr) return nullptr;
  if (value_->isNumber()) replace(value_->text());
  if (value_->isText()) return &value_->text();
  fail(value_->isArray() ? "is a list. Give one value, in quotes." : "is not text. Write it in quotes.");
  return nullptr;
}

std::optional<bool> Field::flag() const {
  if (value_ == nullptr) return std::nullopt;
  const std::string word = folded(value_->text());
  if (word == "true" || word == "yes" || word == "1") replace(true);
  if (word == "false" || word == "no" || word == "0") replace(false);
  if (value_->isFlag()) return value_->flag();
  fail("is neither true nor false.");
  return std::nullopt;
}

std::optional<double> Field::number(double least, double most) const {
  if (value_ == nullptr) return std::nullopt;
  const std::string_view given = withoutPadding(value_->text());
  const std::string spelling = value_->isText() ? respelled(given) : value_->text();
  const std::optional<double> amount = parseNumber(spelling);
  if (!amount) {
    fail("is not a number. Write it like 3 or 2.5, without a unit.");
  } else if (hasAmbiguousComma(given)) {
    fail("can be read in two ways. Write it without the comma, or as " + shortened(spelling) + ".");
  } else if (*amount < least || *amount > most) {
    const bool isNegative = *amount < 0 && least >= 0;
    fail((isNegative ? "is negative. Give a number " : "is out of range. The limits are ") + fromTo(least, most) + ".");
  } else {
    if (value_->isText()) replace(Json::literal(spelling));
    return amount;
  }
  return std::nullopt;
}

std::optional<int> Field::wholeNumber(int most) const {
  const std::optional<double> amount = number(0, most);
  if (!amount) return std::nullopt;
  if (*amount == std::floor(*amount)) return static_cast<int>(*amount);
  fail("is not a whole number.");
  return std::nullopt;
}

std::optional<Share> Field::share() const {
  // In binary, 1.001 times a thousand falls just short of 1001.
  constexpr double kBinaryNoise = 1e-6;
  if (value_ == nullptr) return std::nullopt;
  const std::optional<double> given = parseNumber(respelled(withoutPadding(value_->text())));
  if (given && *given <= 0) {
    fail("is not more than 0. Give a share of a full-time person, such as 0.5 for half, or leave it out for 1.");
    return std::nullopt;
  }
  const std::optional<double> amount = number(0, limits::kShare);
  if (!amount) return std::nullopt;
  return std::max(1, static_cast<Share>(*amount * kFullTime + kBinaryNoise));
}

std::optional<Steps> Field::days(double least) const {
  const std::optional<double> amount = number(least, limits::kDays);
  return amount ? std::optional(stepsOf(*amount)) : std::nullopt;
}

std::optional<Day> Field::date() const {
  if (value_ == nullptr) return std::nullopt;
  std::optional<Day> day = parseIsoDate(value_->text());
  const bool isTidy = day.has_value();
  if (!isTidy) {
    const std::optional<DateParts> parts = splitDate(withoutPadding(value_->text()));
    if (!parts || parts->digits[0] != 4) {
      fail("is not a date in the form YYYY-MM-DD." + (parts ? readingsOf(*parts) : ""));
      return std::nullopt;
    }
    const Date written{parts->numbers[0], parts->numbers[1], parts->numbers[2]};
    day = toDay(written);
    if (!day) {
      fail("is an impossible date: " + whyNoSuchDate(written));
      return std::nullopt;
    }
  }
  if (*day < kFirstDay || *day > kLastDay) {
    fail("is out of range. The limits are from " + isoDate(kFirstDay) + " to " + isoDate(kLastDay) + ".");
    return std::nullopt;
  }
  if (looksLikeLocalMidnight(value_->text())) {
    warn("midnight", "is read as " + isoDate(*day) +
                         ", but may be a local midnight that was saved in UTC. If so, write " + isoDate(*day + 1) +
                         ".");
  }
  if (!isTidy) replace(isoDate(*day));
  return day;
}

int Field::oneOf(std::span<const std::string> words) const {
  if (value_ == nullptr) return kNone;
  const std::string given = folded(value_->text());
  for (int at = 0; at < countOf(words); ++at) {
    if (folded(words[at]) != given) continue;
    replace(words[at]);
    return at;
  }
  std::string choices;
  for (const std::string& word : words) choices += (choices.empty() ? "" : ", ") + quotedText(word);
  fail("is not one of " + choices + "." + speller().suggest(given, words));
  return kNone;
}

}  // namespace unslip
