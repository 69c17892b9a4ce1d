#include <algorithm>
#include <map>
#include <set>

#include "advice/questions/likelihood.hpp"
#include "advice/remedies/remedy.hpp"
#include "schedule/latest_dates.hpp"
#include "schedule/waits.hpp"
#include "schedule/workload.hpp"
#include "search/permissions.hpp"

namespace unslip {

namespace {

/// Each idea costs a search, so these bound the time that the advice takes.
constexpr int kMostHires = 10;
constexpr int kMostLearners = 10;
constexpr int kMostUnlocks = 5;
constexpr int kMostSlips = 4;
/// "A few days": a working week.
constexpr int kSlipDays = 5;

/// The keys with the highest scores above zero, highest first.
std::vector<std::int32_t> highestScoring(const std::map<std::int32_t, double>& scores, int most) {
  std::vector<std::pair<double, std::int32_t>> ranked;
  for (const auto& [key, score] : scores) {
    if (score > 0) ranked.emplace_back(-score, key);
  }
  std::sort(ranked.begin(), ranked.end());
  std::vector<std::int32_t> keys;
  for (int at = 0; at < std::min(most, countOf(ranked)); ++at) keys.push_back(ranked[at].second);
  return keys;
}

class IdeaFinder {
 public:
  IdeaFinder(const ProblemData& data, const Timetable& timetable, const Changes& best, const Choices& choices)
      : data_(data),
        portfolio_(data.portfolio()),
        timetable_(timetable),
        choices_(choices),
        permissions_(data, choices),
        waits_(waitsIn(data, timetable)),
        promise_(data.seatCount()) {
    const std::vector<Steps> lateness = latenessIn(data, timetable, data.dues());
    const Calendar& calendar = data.calendars().portfolio();
    for (SeatId id = 0; id < data.seatCount(); ++id) {
      const TimedNode& timed = timetable.nodes[id];
      if (timed.person == kNone || lateness[id] <= 0) continue;
      // Time in a queue or on leave can be won back whole. The work itself only matters to what waits behind it.
      const Steps idle = calendar.workedBetween(waits_[id].ready, timed.span.end) - timed.work;
      promise_[id] = daysOf(std::min(lateness[id], std::max(0, idle) + timed.work / 2 + 1));
    }
    // A change that was forced on a slow or busy person might go to a better one.
    for (const Change& change : best) promise_[change.seat] += daysOf(timetable.nodes[change.seat].work) / 4;
  }

  [[nodiscard]] std::vector<SkillId> scarceSkills() const {
    std::map<SkillId, double> scores;
    for (SeatId id = 0; id < data_.seatCount(); ++id) {
      const SkillId skill = data_.activityOf(id).skill;
      if (skill != kNone && permissions_.mayMove(id)) scores[skill] += promise_[id];
    }
    return highestScoring(scores, kMostHires);
  }

  /// Of the likely people without the skill, those who are most free while its late work could be done.
  [[nodiscard]] std::vector<PersonId> learnersOf(SkillId skill, int most, Likelihood& likelihood) const {
    constexpr int kMostWorkLookedAt = 8;
    constexpr double kShareOfLikeliest = 0.6;
    std::map<SeatId, double> work;
    for (SeatId id = 0; id < data_.seatCount(); ++id) {
      if (data_.activityOf(id).skill == skill && permissions_.mayMove(id)) work[id] = promise_[id];
    }
    std::map<PersonId, double> scores;
    std::vector<double> chances(data_.personCount());
    for (const SeatId id : highestScoring(work, kMostWorkLookedAt)) {
      const Span span = timetable_.nodes[id].span;
      std::vector<double> shares = freeShares(data_, timetable_, {std::min(waits_[id].ready, span.start), span.end});
      for (const SeatId seat : data_.seats().of(data_.seats()[id].activity)) {
        if (seat != id) shares[timetable_.nodes[seat].person] = 0;
      }
      for (PersonId person = 0; person < data_.personCount(); ++person) {
        scores[person] += promise_[id] * (shares[person] * shares[person] + 1e-3);
        chances[person] += likelihood.of(id, person);
      }
    }
    for (const PersonId person : data_.peopleWith(skill)) scores.erase(person);
    for (const PersonId person : choices_.doNotBorrow) scores.erase(person);
    std::erase_if(scores, [&](const auto& entry) { return cannotDo(portfolio_.people[entry.first], skill); });
    double likeliest = 0;
    for (const auto& [person, score] : scores) likeliest = std::max(likeliest, chances[person]);
    std::erase_if(scores, [&](const auto& entry) { return chances[entry.first] < kShareOfLikeliest * likeliest; });
    return highestScoring(scores, most);
  }

  /// What the manager has ruled out by a choice is no lock to lift.
  [[nodiscard]] std::vector<ActivityId> hinderingLocks() const {
    const std::set<SeatId> leftAlone(choices_.leaveAlone.begin(), choices_.leaveAlone.end());
    const std::vector<double> wanted = wantedPeople();
    std::map<ActivityId, double> scores;
    for (SeatId id = 0; id < data_.seatCount(); ++id) {
      const Node& node = data_.network()[id];
      if (!data_.isLocked(id) || !node.isQueued()) continue;
      if (leftAlone.contains(id) || timetable_.nodes[id].span.start < permissions_.frozenUntil()) continue;
      // Off the late chains, a lock only matters if it ties down someone who could help.
      const double score = promise_[id] > 0 ? 1 + promise_[id] : wanted[node.person] / (1 + wanted[node.person]);
      scores[node.activity] = std::max(scores[node.activity], score);
    }
    return highestScoring(scores, kMostUnlocks);
  }

  /// Those that are met with little slack, and whose people could do late work.
  [[nodiscard]] std::vector<DeadlineId> deadlinesInTheWay() const {
    const std::vector<double> wanted = wantedPeople();
    std::vector<double> tiedUp(data_.deadlineCount());
    for (SeatId id = 0; id < data_.seatCount(); ++id) {
      const Node& node = data_.network()[id];
      if (node.isQueued()) tiedUp[node.deadline] += wanted[timetable_.nodes[id].person];
    }
    std::map<DeadlineId, double> scores;
    for (DeadlineId id = data_.deadlineCount() - 1; id >= 0; --id) {
      if (const DeadlineId outer = data_.deadlines()[id].outer; outer != kNone) tiedUp[outer] += tiedUp[id];
      const Day finish = timetable_.finish[id];
      if (finish <= data_.due(id)) scores[id] = tiedUp[id] / (1 + data_.slackOf(id, finish));
    }
    return highestScoring(scores, kMostSlips);
  }

 private:
  /// By person: the promise of the late work that they have or have the skill for.
  [[nodiscard]] std::vector<double> wantedPeople() const {
    std::vector<double> bySkill(portfolio_.skills.size());
    std::vector<double> wanted(data_.personCount());
    for (SeatId id = 0; id < data_.seatCount(); ++id) {
      if (promise_[id] == 0) continue;
      const Activity& activity = data_.activityOf(id);
      if (activity.skill != kNone) bySkill[activity.skill] += promise_[id];
      for (const PersonalDuration& entry : activity.durations) wanted[entry.person] += promise_[id];
      wanted[timetable_.nodes[id].person] += promise_[id];
    }
    for (PersonId person = 0; person < countOf(wanted); ++person) {
      for (const Skill& held : portfolio_.people[person].skills) wanted[person] += bySkill[held.skill];
    }
    return wanted;
  }

  const ProblemData& data_;
  const Portfolio& portfolio_;
  const Timetable& timetable_;
  const Choices& choices_;
  Permissions permissions_;
  std::vector<Wait> waits_;
  /// By seat: roughly the days that a free and able person could win on it.
  std::vector<double> promise_;
};

}  // namespace

std::vector<RemedyIdea> findRemedyIdeas(const ProblemData& data, const Changes& best, const Choices& choices) {
  using Kind = RemedyIdea::Kind;
  const Timetable timetable = timeValidChanges(data, best);
  if (timetable.delay == 0) return {};
  const IdeaFinder finder(data, timetable, best, choices);

  std::vector<RemedyIdea> ideas;
  const std::vector<SkillId> skills = finder.scarceSkills();
  ideas.reserve(skills.size());
  for (const SkillId skill : skills) ideas.push_back({.kind = Kind::Hire, .skill = skill});
  int learners = 0;
  Likelihood likelihood(data);
  for (const SkillId skill : skills) {
    const int each = std::min(std::max(2, kMostLearners / countOf(skills)), kMostLearners - learners);
    if (each == 0) break;
    for (const PersonId person : finder.learnersOf(skill, each, likelihood)) {
      ideas.push_back({.kind = Kind::Learn, .skill = skill, .person = person});
      ++learners;
    }
  }
  for (const ActivityId id : finder.hinderingLocks()) ideas.push_back({.kind = Kind::Unlock, .activity = id});
  for (const DeadlineId deadline : finder.deadlinesInTheWay()) {
    ideas.push_back({.kind = Kind::Slip, .deadline = deadline, .days = kSlipDays});
  }
  return ideas;
}

}  // namespace unslip
