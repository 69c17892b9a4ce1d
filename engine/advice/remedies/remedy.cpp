#include "advice/remedies/remedy.hpp"

#include <algorithm>

#include "advice/wording.hpp"

namespace unslip {

namespace {

Person newcomerWith(const Portfolio& portfolio, SkillId skill) {
  const std::string& skillName = portfolio.skills[skill];
  Person person;
  person.skills.push_back({skill, 1});
  const auto isTaken = [&](const Person& other) { return other.id == person.id; };
  for (int number = 1; number == 1 || std::any_of(portfolio.people.begin(), portfolio.people.end(), isTaken);
       ++number) {
    person.id = "new-" + skillName + (number == 1 ? "" : "-" + std::to_string(number));
    person.name = "New person " + (number == 1 ? "" : std::to_string(number) + " ") + "(" + skillName + ")";
  }
  return person;
}

}  // namespace

Day slippedDue(const ProblemData& data, const RemedyIdea& idea) {
  const Time evening = morningOf(data.due(idea.deadline) + 1);
  return dayOf(data.calendars().portfolio().shift(evening, idea.days * kStepsPerDay) - 1);
}

Portfolio withRemedy(const ProblemData& data, const RemedyIdea& idea) {
  Portfolio portfolio = data.portfolio();
  switch (idea.kind) {
    case RemedyIdea::Kind::Hire:
      portfolio.people.push_back(newcomerWith(portfolio, idea.skill));
      break;
    case RemedyIdea::Kind::Learn:
      if (!speedOf(portfolio.people[idea.person], idea.skill)) {
        portfolio.people[idea.person].skills.push_back({idea.skill, kLearnerSpeed});
      }
      break;
    case RemedyIdea::Kind::Unlock:
      portfolio.activities[idea.activity].locked = false;
      break;
    case RemedyIdea::Kind::Slip:
      moveDeadline(portfolio, data.deadlines()[idea.deadline], slippedDue(data, idea));
      break;
  }
  return portfolio;
}

std::string describeIdea(const ProblemData& data, const RemedyIdea& idea) {
  const Wording wording(data);
  if (idea.kind == RemedyIdea::Kind::Hire) return "Add one person with the skill " + wording.skill(idea.skill);
  if (idea.kind == RemedyIdea::Kind::Learn) {
    return "Let " + wording.person(idea.person) + " learn " + wording.skill(idea.skill) + ", at low speed";
  }
  if (idea.kind == RemedyIdea::Kind::Slip) {
    return "Let " + wording.deadline(idea.deadline) + " slip by " + say::workingDays(idea.days) + ", to " +
           wording.date(slippedDue(data, idea));
  }
  const std::string activity = wording.activity(idea.activity);
  if (data.portfolio().activities[idea.activity].locked) return "Unlock " + activity;
  return "Unlock " + activity + ", which is under way, so that it can be interrupted or handed over";
}

}  // namespace unslip
