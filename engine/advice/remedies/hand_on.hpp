#pragma once

#include <string>
#include <vector>

#include "search/options.hpp"

namespace unslip {

struct WaitingWork {
  SeatId seat = kNone;
  /// `kNone` if it has to wait.
  PersonId to = kNone;
  /// Set where it waits because nobody else who may take it has this skill.
  SkillId missingSkill = kNone;
};

/// The work that waits for someone who has left, and the least harmful way to hand it on.
struct HandOn {
  std::vector<WaitingWork> waiting;
  /// They keep the hard rule and the choices.
  Changes changes;
  double delay = 0;
  std::string text;
};

/// Work that is done before the person leaves, or is not due to start until their replacement has, does not wait.
/// If the news does not say that they leave, all their open work does. Kept changes play no part.
HandOn planHandOn(const ProblemData& data, PersonId person, Choices choices);

}  // namespace unslip
