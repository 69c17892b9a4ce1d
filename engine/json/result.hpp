#pragma once

#include <cstdint>
#include <vector>

#include "advice/questions/questions.hpp"
#include "json/open_file.hpp"
#include "search/ladder/ladder.hpp"

/// Whole answers, in the shapes of web/solver/result.ts.
namespace unslip {

Json overviewJson(const OpenFile& file);
/// The changes must be allowed.
Json proposalJson(const ProblemData& data, const Changes& changes);
Json ladderJson(const ProblemData& data, const Choices& choices, const Ladder& ladder);
/// Sets `guess`, if the change rests on one.
void addGuess(Json& written, const ProblemData& data, const Change& change);
/// Its members are those of a result too.
Json inquiryJson(const ProblemData& data, const Inquiry& inquiry);

/// One of several shares of a result, which take about as long to write as each other. Each has the next few of the
/// proposals. The first also has the forecast, and the last all other fields.
struct ResultShare {
  int index = 0;
  int count = 1;
};

/// The forecast and the ladder, with every date and reason.
Json resultJson(const OpenFile& file, const Choices& choices, const Ladder& ladder, ResultShare share = {});

/// About how much work a whole result takes, in the units of `Search::effort`.
std::int64_t effortOfResult(const ProblemData& data, const std::vector<Rung>& rungs);

}  // namespace unslip
