// libFuzzer's target: the reader, and all that a page does with a file that opens. `npm run fuzz` runs it.
#include <array>
#include <cstdint>
#include <cstdlib>
#include <iostream>

#include "json/parse.hpp"
#include "json/session.hpp"

namespace {

using unslip::Json;

void insist(bool holds, std::string_view what, std::string_view detail = "") {
  if (holds) return;
  std::cerr << "Not true: " << what << '\n' << detail << '\n';
  std::abort();
}

/// Parsing proves that an answer is JSON in valid UTF-8. A bad file is the only fault that may come.
Json ask(unslip::Session& session, const std::string& method, const std::string& request = "{}") {
  const std::string text = session.call(method, request);
  Json answer = unslip::parseJson(text);
  insist(answer["error"].isNull() || answer["error"]["code"].text() == "bad-portfolio", method + " answers", text);
  return answer;
}

Json searchBriefly(unslip::Session& session, std::size_t choice) {
  constexpr std::array kStrategies{"auto", "auto", "auto", "auto", "auto", "adaptive-aco", "basic-aco", "ga"};
  const std::string strategy = kStrategies[choice % kStrategies.size()];
  ask(session, "startSearch",
      Json::object({{"strategy", strategy}, {"iterations", strategy == "auto" ? 100 : 2}, {"ants", 2}}).dump());
  return ask(session, "result", ask(session, "continueSearch", R"({"milliseconds":10})").dump());
}

/// A new person's days may be past the limit, and then the accepted file is refused for that.
void checkAccepting(unslip::Session& session, const Json& proposal) {
  unslip::Session reopened;
  const Json fault = ask(reopened, "open", ask(session, "accept", proposal.dump()).dump())["error"];
  if (!fault.isNull()) {
    const std::string message = fault["problems"].dump();
    return insist(message.find("out of range") != std::string::npos || message.find("2999") != std::string::npos,
                  "the accepted file opens", message);
  }
  const Json forecast = ask(reopened, "overview")["forecast"];
  for (const char* due : {"projects", "deadlines"}) {
    insist(forecast[due].dump() == proposal[due].dump(), "accepting keeps the dates");
  }
}

void answerFirstQuestion(unslip::Session& session) {
  const Json questions = ask(session, "questions", R"({"milliseconds":20})")["questions"];
  if (questions.items().empty()) return;
  Json answer = questions[0];
  answer.set("answer", "slower");
  unslip::Session answered;
  const Json fault = ask(answered, "open", ask(session, "answer", answer.dump())["document"].dump())["error"];
  insist(fault.isNull(), "the answered file opens", fault.dump());
}

void askForAdvice(unslip::Session& session, const Json& document, const Json& changes, std::size_t choice) {
  Json request = Json::object({{"changes", changes}, {"best", changes}, {"draws", 5}, {"date", "2027-03-10"}});
  request.edit("proposals").push(changes);
  constexpr std::array kMethods{"risk", "staff", "asPlannedUntil", "remedyIdeas", "keyPeople", "times"};
  ask(session, kMethods[choice % kMethods.size()], request.dump());
  if (choice % 3 == 0) answerFirstQuestion(session);
  if (document["people"].items().empty()) return;
  request.set("person", document["people"][0]["id"]);
  if (choice % 5 == 0) ask(session, "handOn", request.dump());
  if (changes.items().empty()) return;
  request.set("activity", changes[0]);
  ask(session, "alternatives", request.dump());
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  unslip::Session session;
  if (!ask(session, "open", {bytes, bytes + size})["error"].isNull()) return 0;

  const Json document = ask(session, "document");
  unslip::Session again;
  insist(ask(again, "open", document.dump())["error"].isNull(), "the tidy form opens");
  insist(ask(again, "document").dump() == document.dump(), "the tidy form stays as it is");

  const Json proposals = searchBriefly(session, size)["proposals"];
  const Json last =
      proposals.items().empty() ? ask(session, "describe", R"({"changes":[]})") : proposals.items().back();
  checkAccepting(session, last);
  askForAdvice(session, document, last["changes"], size);
  return 0;
}
