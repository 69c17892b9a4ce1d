#include "advice/simulation/risk.hpp"

#include <algorithm>
#include <cmath>

#include "advice/sorting.hpp"
#include "advice/wording.hpp"
#include "model/random.hpp"

namespace unslip {

namespace {

/// Work comes in early by at most this part of what it may overrun by.
constexpr double kUnderrunShare = 1.0 / 3;
/// A fall in the chance of being on time that earns a warning.
constexpr double kAlarmingFall = 0.15;

/// A triangular distribution of one activity's work, in steps.
struct Triangle {
  ActivityId activity = kNone;
  double least = 0;
  double likeliest = 0;
  double most = 0;

  /// A square root is rounded the same way on every machine.
  [[nodiscard]] double quantile(double share) const {
    const double width = most - least;
    if (share * width < likeliest - least) return least + std::sqrt(share * width * (likeliest - least));
    return most - std::sqrt((1 - share) * width * (most - likeliest));
  }
};

bool isFixedMeeting(const Activity& activity) {
  return activity.meeting && !activity.optimistic && !activity.pessimistic;
}

/// Own figures are for the assignee and the whole activity, so they scale with what is left and who does it.
std::vector<Triangle> trianglesOf(const ProblemData& data, const Timetable& timetable) {
  const double spread = data.portfolio().spread;
  std::vector<Triangle> triangles;
  for (ActivityId id = 0; id < data.activityCount(); ++id) {
    const Activity& activity = data.portfolio().activities[id];
    const double work = timetable.nodes[id].work;
    if (work == 0 || data.network()[id].isFinished()) continue;
    if (isFixedMeeting(activity)) continue;
    const auto scaled = [&](Steps own) { return work * own / activity.duration; };
    double least = work * std::max(0.0, 1 - spread * kUnderrunShare);
    double most = work * (1 + spread);
    if (activity.optimistic) least = scaled(*activity.optimistic);
    if (activity.pessimistic) most = scaled(*activity.pessimistic);
    if (least > most) least = most = activity.optimistic ? least : most;
    triangles.push_back({id, least, std::clamp(work, least, most), most});
  }
  return triangles;
}

std::string asPercent(double share) { return say::amount(std::floor(share * 100 + 0.5)) + "%"; }

}  // namespace

int usualDraws(const ProblemData& data) {
  constexpr int kNodesTimesDraws = 4'000'000;
  constexpr int kRound = 100;
  return std::clamp(kNodesTimesDraws / std::max(1, data.network().size()) / kRound, 2, 10) * kRound;
}

std::vector<DeadlineRisk> simulate(const ProblemData& data, Timetable timetable, int draws, std::uint64_t seed) {
  const std::vector<Triangle> triangles = trianglesOf(data, timetable);
  std::vector<double> estimates(data.seatCount());
  for (SeatId seat = 0; seat < data.seatCount(); ++seat) estimates[seat] = timetable.nodes[seat].work;
  std::vector<std::vector<Day>> finishes(data.deadlineCount(), std::vector<Day>(draws));
  for (int draw = 0; draw < draws; ++draw) {
    Random random(seed, draw);
    for (const Triangle& triangle : triangles) {
      const double drawn = triangle.quantile(random.unit());
      for (const SeatId seat : data.seats().of(triangle.activity)) {
        const double work = std::floor(drawn * (estimates[seat] / estimates[triangle.activity]) + 0.5);
        timetable.nodes[seat].work = static_cast<Steps>(std::clamp(work, 1.0, double{kMostSteps}));
      }
    }
    retime(data, timetable);
    for (DeadlineId id = 0; id < data.deadlineCount(); ++id) {
      finishes[id][draw] = timetable.finish[id];
    }
  }

  std::vector<DeadlineRisk> risks;
  for (DeadlineId id = 0; id < data.deadlineCount(); ++id) {
    std::vector<Day>& days = finishes[id];
    std::sort(days.begin(), days.end());
    const auto metBy = [&](int percent) { return std::min(days[(draws * percent + 99) / 100 - 1], kLastDay); };
    const auto onTime = std::upper_bound(days.begin(), days.end(), data.due(id)) - days.begin();
    risks.push_back({static_cast<double>(onTime) / draws, metBy(80), {metBy(10), metBy(50), metBy(90)}});
  }
  return risks;
}

std::string riskAssumption(const ProblemData& data, int draws) {
  const Portfolio& portfolio = data.portfolio();
  const auto own = std::count_if(portfolio.activities.begin(), portfolio.activities.end(),
                                 [](const Activity& one) { return one.optimistic || one.pessimistic; });
  std::string text = portfolio.spread == 0
                         ? "Each open activity takes exactly its estimate."
                         : "Each open activity takes from " +
                               asPercent(std::min(1.0, portfolio.spread * kUnderrunShare)) + " less to " +
                               asPercent(portfolio.spread) +
                               " more than its estimate, most often close to it, and independently of the others.";
  if (own > 0) {
    text += " " + say::activities(static_cast<int>(own)) + (own == 1 ? " gives its" : " give their") +
            " own best and worst case instead.";
  }
  if (std::any_of(portfolio.activities.begin(), portfolio.activities.end(), isFixedMeeting)) {
    text += " A meeting takes its stated time.";
  }
  return text + " Everyone keeps their order of work, and nobody steps in. The figures come from " +
         say::count(draws, "simulated run") + ".";
}

std::vector<RiskWarning> riskWarnings(const ProblemData& data, const std::vector<DeadlineRisk>& forecast,
                                      const std::vector<DeadlineRisk>& proposal) {
  const Wording wording(data);
  const auto fall = [&](DeadlineId id) { return forecast[id].chance - proposal[id].chance; };
  std::vector<RiskWarning> warnings;
  for (DeadlineId id = 0; id < data.deadlineCount(); ++id) {
    if (fall(id) < kAlarmingFall) continue;
    const DeadlineRisk& before = forecast[id];
    const DeadlineRisk& after = proposal[id];
    warnings.push_back({id, "This proposal makes " + wording.deadline(id) + " much less safe: its chance of " +
                                (isAssumed(data, id) ? "staying on plan" : "being on time") + " falls from " +
                                asPercent(before.chance) + " to " + asPercent(after.chance) + "."});
  }
  sortBy(warnings, [&](const RiskWarning& warning) { return -fall(warning.deadline); });
  return warnings;
}

}  // namespace unslip
