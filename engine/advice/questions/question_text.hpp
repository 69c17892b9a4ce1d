#pragma once

#include <string>
#include <vector>

#include "advice/questions/questions.hpp"
#include "advice/questions/supposition.hpp"

namespace unslip {

/// "Could Omar take “Tax rules” from Ines? That would win back 6 days."
std::string describeQuestion(const ProblemData& data, const Question& question, const Ladder& ladder);

/// For a portfolio in which no hand-over was found to help, whoever may take it.
std::string whyNoHandOverHelps(const Supposition& supposition, bool isProved);

}  // namespace unslip
