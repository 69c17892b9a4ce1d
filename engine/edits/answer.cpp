#include <algorithm>

#include "advice/questions/supposition.hpp"
#include "edits/document.hpp"
#include "edits/edits.hpp"
#include "json/limits.hpp"
#include "json/write.hpp"

namespace unslip {

namespace {

/// Only version 2 can tell a person's guessed skills from the confirmed ones.
void settleGuess(Json& written, const Portfolio& portfolio, const Person& person, const std::vector<SkillId>& kinds) {
  const auto isAnswered = [&](SkillId skill) { return std::count(kinds.begin(), kinds.end(), skill) > 0; };
  if (!person.skillsGuessed) return;
  if (person.guesses.empty()) {
    for (const Skill& held : person.skills) {
      written.edit("guesses").push(Json::object({{"skill", portfolio.skills[held.skill]}}));
    }
  }
  Json::Array& guesses = written.edit("guesses").editItems();
  std::erase_if(guesses, [&](const Json& guess) {
    const auto isOpen = [&](const Skill& held) {
      return portfolio.skills[held.skill] == guess["skill"].text() && !isAnswered(held.skill);
    };
    return std::none_of(person.skills.begin(), person.skills.end(), isOpen);
  });
  if (!guesses.empty()) return;
  written.erase("guesses");
  written.erase("skillsGuessed");
}

void answerForKind(Json& written, const std::string& kind, Answer::Word word, std::optional<double> speed) {
  dropEntry(written, "cannot", kind);
  if (word == Answer::Word::No) {
    dropEntry(written, "skills", kind);
    written.edit("cannot").push(kind);
  } else if (word == Answer::Word::Slower || speed.value_or(0) < 1) {
    setSkillLevel(written, kind, word == Answer::Word::Slower ? "low" : "medium");
  }
}

void answerForActivity(Json& written, const Portfolio& portfolio, const Activity& activity, const Answer& answer) {
  const std::string& person = portfolio.people[answer.person].id;
  dropEntry(written, "exclude", person);
  dropEntry(written, "durations", person);
  if (answer.coversKind && activity.skill != kNone) return;
  if (answer.word == Answer::Word::No) return written.edit("exclude").push(person);
  const Steps duration = durationAtSpeed(portfolio, activity, answer.word == Answer::Word::Slower ? kLearnerSpeed : 1);
  written.edit("durations").set(person, daysJson(std::min(duration, stepsOf(limits::kDays))));
}

}  // namespace

Json answeredDocument(const OpenFile& file, const Answer& answer) {
  const Portfolio& portfolio = file.data.portfolio();
  const Person& person = portfolio.people[answer.person];
  Json document = file.document;
  for (const ActivityId id : activitiesCovered(file.data, answer)) {
    answerForActivity(editActivity(document, portfolio, id), portfolio, portfolio.activities[id], answer);
  }
  const std::vector<SkillId> kinds = kindsCovered(portfolio, answer);
  if (kinds.empty()) return document;
  Json& written = document.edit("people").edit(answer.person);
  settleGuess(written, portfolio, person, kinds);
  for (const SkillId kind : kinds) answerForKind(written, portfolio.skills[kind], answer.word, speedOf(person, kind));
  return document;
}

}  // namespace unslip
