#include "advice/explain/worth.hpp"

#include <algorithm>

#include "advice/explain/verdict.hpp"
#include "search/solution/home.hpp"

namespace unslip {

namespace {

/// Past so many changes hardly any works alone, and saying so of each tells nothing.
constexpr int kMostTriedAlone = 20;
/// Nodes that one proposal's pricing may time: a floor, and an amount for each node, which keeps the cost linear.
constexpr std::int64_t kLeastAppraisalEffort = 2'000'000;
constexpr std::int64_t kAppraisalEffortPerNode = 150;

bool isLateInForecast(const ProblemData& data, ProjectId project) {
  return data.forecast().finish[project] > data.due(project);
}

/// The first project that a solution puts past both the hard rule's limit and this finish.
ProjectId newlyHarmed(const Solution& solution, const std::vector<Day>& finish) {
  for (ProjectId project = 0; solution.breach() > 0 && project < countOf(finish); ++project) {
    if (solution.finish(project) > std::max(solution.data().limit(project), finish[project])) return project;
  }
  return kNone;
}

}  // namespace

Appraiser::Appraiser(const ProblemData& data) : data_(data), wording_(data), proposal_(data), forecast_(data) {}

std::vector<std::string> Appraiser::worthOf(const Changes& changes) {
  proposal_.become(changes);
  const std::vector<Day> finish = proposal_.finishes();
  const std::int64_t mostEffort =
      proposal_.effort() + std::max(kLeastAppraisalEffort, kAppraisalEffortPerNode * data_.network().size());

  std::vector<std::string> texts;
  texts.reserve(changes.size());
  for (int at = 0; at < countOf(changes); ++at) {
    texts.push_back(proposal_.effort() > mostEffort
                        ? "It is one of " + say::count(countOf(changes), "change") + ", too many to price one by one."
                        : appraise(changes, at, finish));
  }
  return texts;
}

std::string Appraiser::appraise(const Changes& changes, int at, const std::vector<Day>& finish) {
  const Solution::Mark before = proposal_.mark();
  if (!takeBack(changes[at].seat))
    return "Another change needs it: without it, two activities would wait for each other.";
  const ProjectId harmed = newlyHarmed(proposal_, finish);
  const bool loses = isLess(before.delay, proposal_.delay());
  std::string text = "The proposal would lose nothing without it.";
  if (harmed != kNone && !(loses && isLateInForecast(data_, harmed))) {
    text = "Another change needs it: without it, " + harmTo(data_, harmed, proposal_.finish(harmed)) + ".";
  } else if (loses) {
    text = describeLoss(finish) + (harmed == kNone ? "" : " Another change needs it.");
  }
  proposal_.rollBack(before);
  return loses && harmed == kNone ? text + needOfOthers(changes, at) : text;
}

bool Appraiser::takeBack(ActivityId activity) {
  // The last of its places at home is the one that it gets when the change is struck from the list.
  std::vector<ActivityId> homes;
  anyHome(proposal_, activity, [&](PersonId /*home*/, ActivityId after) {
    homes.push_back(after);
    return false;
  });
  const auto goesHome = [&](ActivityId after) {
    return proposal_.move(activity, data_.network()[activity].person, after);
  };
  if (std::none_of(homes.rbegin(), homes.rend(), goesHome)) return false;
  proposal_.propagate();
  return true;
}

std::string Appraiser::describeLoss(const std::vector<Day>& finish) const {
  std::vector<std::pair<int, ProjectId>> losses;
  int total = 0;
  for (ProjectId project = 0; project < countOf(finish); ++project) {
    const int lost = proposal_.delayOf(project) - data_.delayOf(project, finish[project]);
    if (lost <= 0) continue;
    losses.emplace_back(-lost, project);
    total += lost;
  }
  std::sort(losses.begin(), losses.end());
  const std::string worst = wording_.project(losses.front().second);
  const int most = -losses.front().first;
  if (losses.size() > 2) {
    return "Without it, " + say::count(countOf(losses), "project") + " lose " + say::workingDays(total) + " in all, " +
           worst + " alone " + say::amount(most) + ".";
  }
  const std::string second =
      losses.size() == 2 ? " and " + wording_.project(losses[1].second) + " loses " + say::amount(total - most) : "";
  return "Without it, " + worst + " loses " + say::workingDays(most) + second + ".";
}

std::string Appraiser::needOfOthers(const Changes& changes, int at) {
  if (changes.size() < 2 || countOf(changes) > kMostTriedAlone) return "";
  const Change& change = changes[at];
  ActivityId after = proposal_.previous(change.seat);
  while (after != kNone && proposal_.isChanged(after)) after = proposal_.previous(after);

  const ProjectId project = data_.network()[change.seat].project;
  const std::string others =
      changes.size() > 2 ? "the other changes" : "the change to " + wording_.activity(changes[1 - at].seat, project);
  std::string text = " It only helps together with " + others + ".";
  const Solution::Mark before = forecast_.mark();
  if (!forecast_.move(change.seat, change.to, after)) return text;
  forecast_.propagate();
  const ProjectId harmed = newlyHarmed(forecast_, data_.forecast().finish);
  if (harmed != kNone && !isLateInForecast(data_, harmed)) {
    text = " It needs " + others + ", or " + harmTo(data_, harmed, forecast_.finish(harmed)) + ".";
  } else if (harmed == kNone && isLess(forecast_.delay(), before.delay)) {
    text.clear();
  }
  forecast_.rollBack(before);
  return text;
}

}  // namespace unslip
