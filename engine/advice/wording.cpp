#include "advice/wording.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <string_view>

namespace unslip {

namespace {

/// Hebrew, Arabic and their neighbours, and the marks that turn the direction of writing.
bool mayRunRightToLeft(std::string_view text) {
  for (std::size_t at = 0; at + 1 < text.size(); ++at) {
    const auto byte = [&](std::size_t offset) {
      return at + offset < text.size() ? static_cast<unsigned char>(text[at + offset]) : 0U;
    };
    const unsigned pair = byte(0) << 8U | byte(1);
    if (pair >= 0xD690 && pair <= 0xE0A3) return true;
    if (pair >= 0xEFAC && pair <= 0xEFBB && pair != 0xEFB8) return true;
    if (pair == 0xE280 && (byte(2) == 0x8F || (byte(2) >= 0xAA && byte(2) <= 0xAE))) return true;
  }
  return false;
}

/// Cut to a length that leaves a sentence readable, and isolated if it could reorder the words around it.
std::string fitForSentence(const std::string& whole, int mostCharacters) {
  int characters = 0;
  const auto cut = std::find_if(whole.begin(), whole.end(), [&](char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U && ++characters > mostCharacters;
  });
  const std::string text = std::string(whole.begin(), cut) + (cut == whole.end() ? "" : "…");
  return mayRunRightToLeft(text) ? "\u2068" + text + "\u2069" : text;
}

constexpr int kLongestName = 80;

std::string nameInSentence(const std::string& name, const std::string& id) {
  return fitForSentence(name.find_first_not_of(" \t\r\n") == std::string::npos ? id : name, kLongestName);
}

}  // namespace

std::string say::words(const std::string& text) { return fitForSentence(text, 3 * kLongestName); }

std::string say::amount(double value) {
  const auto hundredths = static_cast<std::int64_t>(std::min(value, 1e15) * 100 + 0.5);  // NOLINT: never negative
  std::string text = std::to_string(hundredths / 100);
  for (auto at = countOf(text) - 3; at > 0; at -= 3) text.insert(at, ",");
  if (hundredths % 100 != 0) text += "." + std::to_string(hundredths / 10 % 10);
  if (hundredths % 10 != 0) text += std::to_string(hundredths % 10);
  return text;
}

std::string say::count(double value, const std::string& one, const std::string& many) {
  const std::string number = amount(value);
  if (number == "1") return "1 " + one;
  return number + " " + (many.empty() ? one + "s" : many);
}

std::string say::list(std::vector<std::string> items, int most) {
  if (countOf(items) > most) {
    const int others = countOf(items) - most + 1;
    items.resize(most);
    items.back() = count(others, "other");
  }
  std::string text;
  for (int at = 0; at < countOf(items); ++at) {
    if (at > 0) text += at + 1 == countOf(items) ? " and " : ", ";
    text += items[at];
  }
  return text;
}

Wording::Wording(const ProblemData& data)
    : data_(data), portfolio_(data.portfolio()), year_(dateOf(data.present()).year) {}

std::string Wording::person(PersonId person) const {
  return nameInSentence(portfolio_.people[person].name, portfolio_.people[person].id);
}

std::string Wording::project(ProjectId project) const {
  return nameInSentence(portfolio_.projects[project].name, portfolio_.projects[project].id);
}

std::string Wording::skill(SkillId skill) const { return "“" + nameInSentence("", portfolio_.skills[skill]) + "”"; }

std::string Wording::quotedIn(const std::string& name, ProjectId project, ProjectId about) const {
  const std::string quoted = "“" + name + "”";
  return project == about || portfolio_.projects.size() == 1 ? quoted : quoted + " in " + Wording::project(project);
}

std::string Wording::deadline(DeadlineId deadline, ProjectId about) const {
  const Deadline& due = data_.deadlines()[deadline];
  if (due.activity != kNone) return activity(due.activity, about);
  if (due.group == kNone) return project(due.project);
  const Group& group = portfolio_.groups[due.group];
  return quotedIn(nameInSentence(group.name, group.id), group.project, about);
}

std::string Wording::activity(NodeId node, ProjectId about) const {
  const Activity& given = data_.activityOf(node);
  return quotedIn(nameInSentence(given.name, given.id), given.project, about);
}

std::string Wording::daysOn(NodeId node, double days) const {
  return data_.network()[node].elapsed ? say::count(days, "day") : say::workingDays(days);
}

std::string Wording::date(Day day) const {
  static constexpr std::array kMonths{"Jan", "Feb", "Mar", "Apr", "May", "Jun",
                                      "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};
  const Date date = dateOf(day);
  const std::string text = std::to_string(date.day) + " " + kMonths.at(date.month - 1);
  return date.year == year_ ? text : text + " " + std::to_string(date.year);
}

std::string Wording::during(DayRange days) const {
  if (days.from == days.to) return "on " + date(days.from);
  const Date first = dateOf(days.from);
  const bool sameMonth = days.to - days.from == dateOf(days.to).day - first.day;
  return "from " + (sameMonth ? std::to_string(first.day) : date(days.from)) + " to " + date(days.to);
}

}  // namespace unslip
