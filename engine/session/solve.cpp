#include "json/solve.hpp"

#include <limits>

#include "json/parse.hpp"
#include "json/result.hpp"
#include "session/slices.hpp"

namespace unslip {

std::string solveJson(std::string_view portfolio, std::string_view options) {
  constexpr double kDefaultSeconds = 5;
  constexpr double kMostSeconds = 1e9;
  constexpr double kShareForQuestions = 0.1;
  const OpenFile file = openFile(parseJson(portfolio));
  const Json given = parseRequest(options);
  const Request request(file, given);
  const SearchOptions settings = request.searchOptions();
  double seconds = settings.iterations ? std::numeric_limits<double>::infinity() : kDefaultSeconds;
  if (request["time"]) seconds = request["time"].number(0, kMostSeconds);

  const double milliseconds = kShareForQuestions * seconds * 1000;
  const bool asks =
      (!request["questions"] || request["questions"].flag()) && milliseconds > leastMillisecondsToInquire(file.data);

  const Found found = searchInTurn(file.data, settings, asks ? (1 - kShareForQuestions) * seconds : seconds);
  const Ladder ladder = makeLadder(file.data, settings.choices, found);
  Json result = resultJson(file, settings.choices, ladder);
  const Json asked =
      asks ? inquiryJson(file.data, inquireWithin(file.data, settings.choices, found, settings.seed, milliseconds))
           : Json::object({{"questions", Json::Array()}});
  for (const Json::Member& member : asked.members()) result.set(member.key, member.value);
  return result.dump();
}

}  // namespace unslip
