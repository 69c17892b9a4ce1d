#include <algorithm>

#include "edits/edits.hpp"
#include "json/quoting.hpp"
#include "json/result.hpp"
#include "session/methods.hpp"
#include "session/slices.hpp"

namespace unslip {

namespace {

Answer::Word readWord(const Request& given) {
  if (given.text() == "yes") return Answer::Word::Yes;
  if (given.text() == "slower") return Answer::Word::Slower;
  if (given.text() != "no") given.refuse("is not one of yes, slower and no.");
  return Answer::Word::No;
}

ActivityId readOthersWork(const ProblemData& data, const Request& given, PersonId person) {
  const ActivityId id = given.activity();
  const std::string place = data.portfolio().placeOf(id);
  if (data.seats()[id].person == kNone) throw std::invalid_argument(place + " occupies nobody, so nobody can take it.");
  if (data.seats().find(id, person) != kNone) {
    throw std::invalid_argument(quotedText(data.portfolio().people[person].id) + " is on " + place + " already.");
  }
  return id;
}

/// In a team it takes `from` to know whose seat is meant.
PersonId holderOfWorkWithoutKind(const ProblemData& data, const Answer& answer, const Request& from) {
  for (const ActivityId id : answer.activities) {
    if (data.activityOf(id).skill != kNone) continue;
    if (from) return from.person();
    if (!data.seats().isInTeam(id)) return data.seats()[id].person;
  }
  return kNone;
}

}  // namespace

Json methods::questions(const OpenFile& file, const Request& request) {
  constexpr double kMostMilliseconds = 1e12;
  const Choices choices = request["choices"].choices();
  const Request limit = request["milliseconds"];
  const double milliseconds = limit ? limit.number(0, kMostMilliseconds) : kMostMilliseconds;
  if (milliseconds <= leastMillisecondsToInquire(file.data)) return Json::object({{"questions", Json::Array()}});
  const Found found{request["rungs"].rungs(), request["proved"].flag()};
  return inquiryJson(file.data, inquireWithin(file.data, choices, found, request["seed"].seed(), milliseconds));
}

Json methods::answer(const OpenFile& file, const Request& request) {
  Answer answer{request["person"].person(), {}, readWord(request["answer"]), request["sameKind"].flag()};
  for (const Request& item : request["activities"].items()) {
    const ActivityId id = readOthersWork(file.data, item, answer.person);
    if (std::count(answer.activities.begin(), answer.activities.end(), id) == 0) answer.activities.push_back(id);
  }
  if (answer.activities.empty()) request["activities"].refuse("is empty.");
  if (answer.coversKind) answer.alsoWorkOf = holderOfWorkWithoutKind(file.data, answer, request["from"]);
  if (file.data.portfolio().version == 1 && !kindsCovered(file.data.portfolio(), answer).empty()) {
    request["sameKind"].refuse("needs a portfolio of version 2.");
  }
  return Json::object({{"document", answeredDocument(file, answer)}, {"text", describeAnswer(file.data, answer)}});
}

}  // namespace unslip
