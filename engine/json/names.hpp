#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "model/portfolio.hpp"

namespace unslip {

/// Names, numbered in the order in which they were added.
class Names {
 public:
  /// False if the name is taken. It uses up a number all the same.
  bool add(const std::string& name) {
    spellings_.push_back(name);
    return numbers_.try_emplace(name, countOf(spellings_) - 1).second;
  }

  /// `kNone` if there is no such name.
  [[nodiscard]] std::int32_t find(const std::string& name) const {
    const auto found = numbers_.find(name);
    return found == numbers_.end() ? kNone : found->second;
  }

  [[nodiscard]] const std::vector<std::string>& all() const { return spellings_; }

 private:
  std::unordered_map<std::string, std::int32_t> numbers_;
  std::vector<std::string> spellings_;
};

/// From a file's ids to the engine's numbers.
struct Directory {
  Names people;
  Names projects;
  Names skills;
  /// By project; they count from `firstActivity`.
  std::vector<Names> activities;
  std::vector<ActivityId> firstActivity;
  /// By project; they count from `firstGroup`.
  std::vector<Names> groups;
  std::vector<GroupId> firstGroup;

  [[nodiscard]] ActivityId findActivity(ProjectId project, const std::string& id) const {
    const std::int32_t within = project == kNone ? kNone : activities[project].find(id);
    return within == kNone ? kNone : firstActivity[project] + within;
  }

  [[nodiscard]] GroupId findGroup(ProjectId project, const std::string& id) const {
    const std::int32_t within = project == kNone ? kNone : groups[project].find(id);
    return within == kNone ? kNone : firstGroup[project] + within;
  }
};

}  // namespace unslip
