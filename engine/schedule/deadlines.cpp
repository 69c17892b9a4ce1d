#include "schedule/deadlines.hpp"

#include <utility>

namespace unslip {

namespace {

std::vector<bool> groupsWithWorkLeft(const Portfolio& portfolio, const std::vector<bool>& isFinished) {
  std::vector<bool> hasWork(portfolio.groups.size());
  for (ActivityId id = 0; id < countOf(portfolio.activities); ++id) {
    GroupId group = isFinished[id] ? kNone : portfolio.activities[id].group;
    for (; group != kNone && !hasWork[group]; group = portfolio.groups[group].parent) hasWork[group] = true;
  }
  return hasWork;
}

}  // namespace

void moveDeadline(Portfolio& portfolio, const Deadline& deadline, Day due) {
  if (deadline.activity != kNone) {
    portfolio.activities[deadline.activity].deadline = due;
  } else if (deadline.group != kNone) {
    portfolio.groups[deadline.group].deadline = due;
  } else {
    portfolio.projects[deadline.project].deadline = due;
  }
}

Deadlines::Deadlines(const Portfolio& portfolio, const Plan& plan, const std::vector<bool>& isFinished) {
  for (ProjectId id = 0; id < countOf(portfolio.projects); ++id) {
    const Project& project = portfolio.projects[id];
    add({id, kNone, kNone, project.deadline.value_or(plan.finish[id]), project.weight, kNone, {}});
  }

  const std::vector<bool> hasWork = groupsWithWorkLeft(portfolio, isFinished);
  std::vector<DeadlineId> ofGroup(portfolio.groups.size(), kNone);
  const auto around = [&](GroupId group, ProjectId project) { return group == kNone ? project : ofGroup[group]; };
  std::vector<GroupId> unseen;
  for (GroupId first = 0; first < countOf(ofGroup); ++first) {
    // A parent may stand after its child in the file.
    for (GroupId id = first; id != kNone && ofGroup[id] == kNone; id = portfolio.groups[id].parent)
      unseen.push_back(id);
    for (; !unseen.empty(); unseen.pop_back()) {
      const GroupId id = unseen.back();
      const Group& group = portfolio.groups[id];
      ofGroup[id] = around(group.parent, group.project);
      if (!group.deadline || !hasWork[id]) continue;
      ofGroup[id] = add({group.project, id, kNone, *group.deadline, group.weight, ofGroup[id], {}});
    }
  }

  for (ActivityId id = 0; id < countOf(portfolio.activities); ++id) {
    const Activity& activity = portfolio.activities[id];
    innermost_.push_back(around(activity.group, activity.project));
    if (!activity.deadline || isFinished[id]) continue;
    innermost_[id] = add({activity.project, kNone, id, *activity.deadline, activity.weight, innermost_[id], {}});
  }
  for (const Deadline& deadline : all_) starts_.push_back(portfolio.projects[deadline.project].start);
}

DeadlineId Deadlines::add(Deadline deadline) {
  if (deadline.outer != kNone) all_[deadline.outer].inner.push_back(size());
  all_.push_back(std::move(deadline));
  return size() - 1;
}

bool Deadlines::isWithin(DeadlineId deadline, DeadlineId outer) const {
  while (deadline > outer) deadline = all_[deadline].outer;
  return deadline == outer;
}

void Deadlines::carryOutwards(std::vector<Day>& finish) const {
  for (DeadlineId id = size() - 1; id >= 0 && all_[id].outer != kNone; --id) {
    finish[all_[id].outer] = std::max(finish[all_[id].outer], finish[id]);
  }
}

std::vector<Day> Deadlines::carriedInwards(std::vector<Day> lastDays) const {
  for (DeadlineId id = 0; id < size(); ++id) {
    if (all_[id].outer != kNone) lastDays[id] = std::min(lastDays[id], lastDays[all_[id].outer]);
  }
  return lastDays;
}

}  // namespace unslip
