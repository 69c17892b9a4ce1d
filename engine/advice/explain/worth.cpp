#include "advice/explain/worth.hpp"

#include <algorithm>

#include "advice/explain/lateness.hpp"
#include "search/solution/home.hpp"

namespace unslip {

namespace {

/// Past so many changes hardly any works alone, and saying so of each tells nothing.
constexpr int kMostTriedAlone = 20;
/// Nodes that one proposal's pricing may time: a floor, and an amount for each node, which keeps the cost linear.
constexpr std::int64_t kLeastAppraisalEffort = 2'000'000;
constexpr std::int64_t kAppraisalEffortPerNode = 150;

bool isLateInForecast(const ProblemData& data, DeadlineId deadline) {
  return data.forecast().finish[deadline] > data.due(deadline);
}

/// The first deadline that a solution puts past both the hard rule's limit and this finish.
DeadlineId newlyHarmed(const Solution& solution, const std::vector<Day>& finish) {
  for (DeadlineId id = 0; solution.breach() > 0 && id < countOf(finish); ++id) {
    if (solution.finish(id) > std::max(solution.data().limit(id), finish[id])) return id;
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
  const DeadlineId harmed = newlyHarmed(proposal_, finish);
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

bool Appraiser::takeBack(SeatId seat) {
  // The last of its places at home is the one that it gets when the change is struck from the list.
  std::vector<SeatId> homes;
  anyHome(proposal_, seat, [&](PersonId /*home*/, SeatId after) {
    homes.push_back(after);
    return false;
  });
  const auto goesHome = [&](SeatId after) { return proposal_.move(seat, data_.network()[seat].person, after); };
  if (std::none_of(homes.rbegin(), homes.rend(), goesHome)) return false;
  proposal_.propagate();
  return true;
}

std::string Appraiser::describeLoss(const std::vector<Day>& finish) const {
  std::vector<std::pair<int, DeadlineId>> losses;
  double total = 0;
  bool areProjects = true;
  for (DeadlineId id = 0; id < countOf(finish); ++id) {
    const int lost = proposal_.delayOf(id) - data_.delayOf(id, finish[id]);
    if (lost <= 0) continue;
    losses.emplace_back(-lost, id);
    total += lost;
    areProjects = id < data_.projectCount();
  }
  std::sort(losses.begin(), losses.end());
  const std::string worst = wording_.deadline(losses.front().second);
  const int most = -losses.front().first;
  if (losses.size() > 2) {
    return "Without it, " + say::count(countOf(losses), areProjects ? "project" : "deadline") + " lose " +
           say::workingDays(total) + " in all, " + worst + " alone " + say::amount(most) + ".";
  }
  const std::string second =
      losses.size() == 2 ? " and " + wording_.deadline(losses[1].second) + " loses " + say::amount(total - most) : "";
  return "Without it, " + worst + " loses " + say::workingDays(most) + second + ".";
}

std::string Appraiser::needOfOthers(const Changes& changes, int at) {
  if (changes.size() < 2 || countOf(changes) > kMostTriedAlone) return "";
  const Change& change = changes[at];
  SeatId after = proposal_.previous(change.seat);
  while (after != kNone && proposal_.isChanged(after)) after = proposal_.previous(after);

  const ProjectId project = data_.network()[change.seat].project;
  std::string others = "the other changes";
  if (changes.size() == 2) {
    const SeatId other = changes[1 - at].seat;
    const bool isTeammate = data_.seats()[other].activity == data_.seats()[change.seat].activity;
    others = isTeammate ? "the other change" : "the change to " + wording_.activity(other, project);
  }
  std::string text = " It only helps together with " + others + ".";
  const Solution::Mark before = forecast_.mark();
  if (!forecast_.move(change.seat, change.to, after)) return text;
  forecast_.propagate();
  const DeadlineId harmed = newlyHarmed(forecast_, data_.forecast().finish);
  if (harmed != kNone && !isLateInForecast(data_, harmed)) {
    text = " It needs " + others + ", or " + harmTo(data_, harmed, forecast_.finish(harmed)) + ".";
  } else if (harmed == kNone && isLess(forecast_.delay(), before.delay)) {
    text.clear();
  }
  forecast_.rollBack(before);
  return text;
}

}  // namespace unslip
