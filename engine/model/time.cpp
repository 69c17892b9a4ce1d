#include "model/time.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>

namespace unslip {

Steps stepsOf(double days) {
  if (days == 0) return 0;
  // The thousandth keeps 0.2 days from falling a step short in binary.
  const double steps = std::clamp(std::floor(std::abs(days) * kStepsPerDay + 1e-3), 1.0, double{kMostSteps});
  return static_cast<Steps>(days < 0 ? -steps : steps);
}

Date dateOf(Day day) {
  const std::chrono::year_month_day date{std::chrono::sys_days{std::chrono::days{day}}};
  return {static_cast<int>(date.year()), static_cast<int>(static_cast<unsigned>(date.month())),
          static_cast<int>(static_cast<unsigned>(date.day()))};
}

std::optional<Day> toDay(Date date) {
  if (date.year < 0 || date.year > 9999 || date.month < 1 || date.month > 12 || date.day < 1 || date.day > 31) {
    return std::nullopt;
  }
  const std::chrono::year_month_day civil{std::chrono::year{date.year},
                                          std::chrono::month{static_cast<unsigned>(date.month)},
                                          std::chrono::day{static_cast<unsigned>(date.day)}};
  if (!civil.ok()) return std::nullopt;
  return static_cast<Day>(std::chrono::sys_days{civil}.time_since_epoch().count());
}

std::optional<Day> parseIsoDate(std::string_view text) {
  if (text.size() != 10 || text[4] != '-' || text[7] != '-') return std::nullopt;
  const auto number = [](std::string_view digits) {
    int value = 0;
    for (const char digit : digits) {
      if (digit < '0' || digit > '9') return -1;
      value = 10 * value + (digit - '0');
    }
    return value;
  };
  return toDay({number(text.substr(0, 4)), number(text.substr(5, 2)), number(text.substr(8, 2))});
}

std::string isoDate(Day day) {
  const Date date = dateOf(day);
  std::string text = "YYYY-MM-DD";
  int digits = date.year * 10'000 + date.month * 100 + date.day;
  for (const int at : {9, 8, 6, 5, 3, 2, 1, 0}) {
    text[at] = static_cast<char>('0' + digits % 10);
    digits /= 10;
  }
  return text;
}

}  // namespace unslip
