#pragma once

#include <string>
#include <vector>

#include "schedule/problem_data.hpp"

namespace unslip {

/// The parts that sentences for a manager are made of.
namespace say {

/// "2,440" or "1.5"
std::string amount(double value);
/// "1 change", "3 changes"
std::string count(double value, const std::string& one, const std::string& many = "");
inline std::string workingDays(double days) { return count(days, "working day"); }
inline std::string activities(int number) { return count(number, "activity", "activities"); }
/// "50%"
inline std::string percent(Share share) { return amount(100.0 * share / kFullTime) + "%"; }
/// A file's own words, made fit to stand in a sentence.
std::string words(const std::string& text);
/// "Mia, Tom and Ada", or past `most` items "Mia, Tom and 5 others".
std::string list(std::vector<std::string> items, int most = 3);

}  // namespace say

/// A portfolio's items and dates as a sentence names them. What has no name goes by its id.
class Wording {
 public:
  explicit Wording(const ProblemData& data);

  [[nodiscard]] std::string person(PersonId person) const;
  [[nodiscard]] std::string project(ProjectId project) const;
  /// A project; or a group or an activity, which is named as by `activity`.
  [[nodiscard]] std::string deadline(DeadlineId deadline, ProjectId about = kNone) const;
  /// In quotes.
  [[nodiscard]] std::string skill(SkillId skill) const;
  /// Several, as `say::list` joins them.
  [[nodiscard]] std::string people(const auto& ids) const { return listOf(ids, &Wording::person); }
  [[nodiscard]] std::string projects(const auto& ids) const { return listOf(ids, &Wording::project); }
  [[nodiscard]] std::string skills(const auto& ids) const { return listOf(ids, &Wording::skill); }
  /// In quotes, and with its project unless the sentence is about that one already. A seat goes by its activity.
  [[nodiscard]] std::string activity(NodeId node, ProjectId about = kNone) const;
  /// "3 working days", or "3 days" of work that runs on every day.
  [[nodiscard]] std::string daysOn(NodeId node, double days) const;
  /// "3 Mar", with the year if it is not the present one.
  [[nodiscard]] std::string date(Day day) const;
  /// "on 3 Mar" or "from 3 to 9 Mar"
  [[nodiscard]] std::string during(DayRange days) const;

 private:
  [[nodiscard]] std::string quotedIn(const std::string& name, ProjectId project, ProjectId about) const;
  [[nodiscard]] std::string listOf(const auto& ids, std::string (Wording::*name)(std::int32_t) const) const {
    std::vector<std::string> names;
    names.reserve(ids.size());
    for (const std::int32_t id : ids) names.push_back((this->*name)(id));
    return say::list(std::move(names));
  }

  const ProblemData& data_;
  const Portfolio& portfolio_;
  int year_;
};

/// Nobody stated this due date. What misses it is "later than planned", and not "late".
inline bool isAssumed(const ProblemData& data, DeadlineId deadline) {
  return deadline < data.projectCount() && data.portfolio().projects[deadline].deadlineAssumed;
}

inline bool hasInnerDeadlines(const ProblemData& data) { return data.deadlineCount() > data.projectCount(); }

}  // namespace unslip
