#pragma once

#include <cstdint>
#include <vector>

#include "search/permissions.hpp"

namespace unslip {

/// Someone who may take over a seat, and what they would need for it.
struct Candidate {
  PersonId person = kNone;
  Steps work = 0;
};

/// Each seat's candidates, worked out when first asked for and kept as far as a fixed budget of memory goes.
class Candidates {
 public:
  Candidates(const ProblemData& data, const Permissions& permissions)
      : data_(data), permissions_(permissions), kept_(data.seatCount()) {}

  /// All but its own person. The list holds until the next call.
  const std::vector<Candidate>& of(SeatId seat);

  /// How many it has listed so far: the measure of a walk's effort.
  [[nodiscard]] std::int64_t listed() const { return listed_; }

 private:
  const ProblemData& data_;
  const Permissions& permissions_;
  std::vector<std::vector<Candidate>> kept_;
  std::vector<Candidate> latest_;
  std::int64_t keptCount_ = 0;
  std::int64_t listed_ = 0;
};

}  // namespace unslip
