#include "json/reader/reading.hpp"

namespace unslip {

namespace {

/// 0 is Monday. Any start of the English name will do, from two letters on.
int readWeekday(const Field& field) {
  static const std::vector<std::string> kNames{"monday", "tuesday",  "wednesday", "thursday",
                                               "friday", "saturday", "sunday"};
  std::string given = folded(field.value().text());
  if (given.ends_with('.')) given.pop_back();
  for (int day = 0; day < countOf(kNames) && given.size() >= 2; ++day) {
    if (!kNames[day].starts_with(given)) continue;
    field.replace(kNames[day].substr(0, 3));
    return day;
  }
  field.fail(
      "is not a day of the week." +
      field.speller().suggest(given, kNames, " Write mon, tue, wed, thu, fri, sat or sun, each in its own quotes."));
  return kNone;
}

}  // namespace

std::optional<Weekdays> readWorkdays(const Field& workdays) {
  if (!workdays) return std::nullopt;
  const int count = workdays.listLength();
  if (count == 0) workdays.fail("has no working day. List at least one, or leave the field out.");
  unsigned days = 0;
  for (int at = 0; at < count; ++at) {
    const int day = readWeekday(workdays.child(at));
    if (day != kNone) days |= 1U << static_cast<unsigned>(day);
  }
  return static_cast<Weekdays>(days);
}

std::optional<DayRange> readDayRange(const Field& range) {
  const std::optional<Day> from = range["from"].date();
  const std::optional<Day> to = range["to"].date();
  if (!from) return std::nullopt;
  if (to && *to < *from) range["to"].fail("is before from \"" + isoDate(*from) + "\". Swap them, or correct one.");
  return DayRange{*from, to.value_or(*from)};
}

std::vector<Day> readDates(const Field& dates) {
  std::vector<Day> days;
  for (int at = 0, count = dates.listLength(); at < count; ++at) {
    if (const std::optional<Day> day = dates.child(at).date()) days.push_back(*day);
  }
  return days;
}

void readCalendar(const Field& calendar, Reading& reading) {
  static const Shape kShape{"the calendar", {"workdays", "holidays"}, 0, {"extraWorkdays"}};
  if (!calendar.isObject(kShape)) return;
  reading.portfolio.workdays = readWorkdays(calendar["workdays"]).value_or(kMondayToFriday);
  reading.portfolio.holidays = readDates(calendar["holidays"]);
  reading.portfolio.extraWorkdays = readDates(calendar.sinceVersion2("extraWorkdays"));
}

}  // namespace unslip
