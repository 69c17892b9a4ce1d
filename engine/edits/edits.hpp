#pragma once

#include "advice/questions/answer.hpp"
#include "advice/remedies/remedy.hpp"
#include "advice/remedies/staffing.hpp"
#include "advice/simulation/as_planned.hpp"
#include "fitting/fit.hpp"
#include "json/open_file.hpp"

/// Each gives an open file's document with a decision written into it. All else in the document stays as it is.
namespace unslip {

/// Its forecast has the people and dates that these changes lead to, and the same due dates. The changes must be
/// allowed, but need not keep the hard rule.
Json acceptedDocument(const OpenFile& file, const Changes& changes);

/// With this status date, and the progress by then.
Json documentWithProgress(const OpenFile& file, Day date, const std::vector<ProgressMark>& marks);

Json staffedDocument(const OpenFile& file, const Staffing& staffing);

Json remediedDocument(const OpenFile& file, const RemedyIdea& idea);

/// An answer that covers a kind of work needs version 2.
Json answeredDocument(const OpenFile& file, const Answer& answer);

/// With what fitting has made of the `imported` projects, and of their people.
Json fittedDocument(const OpenFile& file, const Fitted& fitted, const std::vector<ProjectId>& imported);

}  // namespace unslip
