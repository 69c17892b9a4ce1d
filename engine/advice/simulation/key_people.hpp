#pragma once

#include <cstdint>
#include <vector>

#include "search/options.hpp"

namespace unslip {

/// What ten working days without one person would add to the delay, at the time when their work is tightest.
struct KeyPerson {
  PersonId person = kNone;
  DayRange days;
  double addedDelay = 0;
  /// After the best few changes, and how many those are.
  double addedAfterChanges = 0;
  int changes = 0;
};

/// The few whose absence is worth pricing. For a proposal, pass the portfolio that has accepted it.
std::vector<PersonId> shortlistKeyPeople(const ProblemData& data);

/// The changes against it obey the choices, of which kept changes play no part.
KeyPerson tryAbsence(const ProblemData& data, PersonId person, Choices choices, std::uint64_t seed);

}  // namespace unslip
