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

std::string describeAnswer(const ProblemData& data, const Answer& answer) {
  const Wording wording(data);
  std::vector<std::string> work;
  for (const SkillId kind : kindsCovered(data.portfolio(), answer)) work.push_back(wording.skill(kind) + " work");
  for (const ActivityId id : answer.activities) {
    if (!answer.coversKind || data.portfolio().activities[id].skill == kNone) work.push_back(wording.activity(id));
  }
  return wording.person(answer.person) + (answer.word == Answer::Word::No ? " cannot do " : " can do ") +
         say::list(std::move(work)) + (answer.word == Answer::Word::Slower ? ", but slower" : "");
}

}  // namespace unslip
