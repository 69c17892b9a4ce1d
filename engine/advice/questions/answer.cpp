#include "advice/questions/answer.hpp"

#include <algorithm>

#include "advice/wording.hpp"

namespace unslip {

std::vector<SkillId> kindsCovered(const Portfolio& portfolio, const Answer& answer) {
  std::vector<SkillId> kinds;
  for (const ActivityId id : answer.activities) {
    const SkillId kind = portfolio.activities[id].skill;
    if (answer.coversKind && kind != kNone && std::count(kinds.begin(), kinds.end(), kind) == 0) kinds.push_back(kind);
  }
  return kinds;
}

std::vector<ActivityId> activitiesCovered(const ProblemData& data, const Answer& answer) {
  std::vector<ActivityId> covered = answer.activities;
  if (answer.alsoWorkOf == kNone) return covered;
  for (const SeatId seat : data.queues()[answer.alsoWorkOf]) {
    const ActivityId id = data.seats()[seat].activity;
    const Activity& activity = data.activityOf(seat);
    const bool isSettled = std::count(answer.activities.begin(), answer.activities.end(), id) > 0 ||
                           exactDuration(activity, answer.person) != nullptr ||
                           std::binary_search(activity.exclude.begin(), activity.exclude.end(), answer.person) ||
                           data.seats().find(id, answer.person) != kNone;
    if (activity.skill == kNone && !isSettled) covered.push_back(id);
  }
  return covered;
}

int countAlike(const ProblemData& data, const Question& question) {
  Answer answer{question.person, {}, Answer::Word::Yes, true};
  for (const SeatId seat : question.seats) {
    answer.activities.push_back(data.seats()[seat].activity);
    if (data.activityOf(seat).skill == kNone) answer.alsoWorkOf = data.seats()[seat].person;
  }
  const std::vector<SkillId> kinds = kindsCovered(data.portfolio(), answer);
  int alike = countOf(activitiesCovered(data, answer)) - countOf(answer.activities);
  for (ActivityId id = 0; id < data.activityCount(); ++id) {
    const bool isNamed = std::count(answer.activities.begin(), answer.activities.end(), id) > 0;
    const bool isOfKind = std::count(kinds.begin(), kinds.end(), data.activityOf(id).skill) > 0;
    alike += isOfKind && !isNamed && data.network()[id].isQueued() ? 1 : 0;
  }
  return alike;
}

std::string describeAnswer(const ProblemData& data, const Answer& answer) {
  const Wording wording(data);
  std::vector<std::string> work;
  for (const SkillId kind : kindsCovered(data.portfolio(), answer)) work.push_back(wording.skill(kind) + " work");
  for (const ActivityId id : answer.activities) {
    if (!answer.coversKind || data.portfolio().activities[id].skill == kNone) work.push_back(wording.activity(id));
  }
  if (const int others = countOf(activitiesCovered(data, answer)) - countOf(answer.activities); others > 0) {
    work.push_back(say::count(others, "other activity", "other activities") + " of " +
                   wording.person(answer.alsoWorkOf));
  }
  const int all = countOf(work);
  return wording.person(answer.person) + (answer.word == Answer::Word::No ? " cannot do " : " can do ") +
         say::list(std::move(work), all) + (answer.word == Answer::Word::Slower ? ", but slower" : "");
}

}  // namespace unslip
