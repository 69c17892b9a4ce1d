#pragma once

#include <map>

#include "model/portfolio.hpp"

namespace unslip {

/// How much of one person is booked, along their own working steps.
class Diary {
 public:
  explicit Diary(Share capacity) : capacity_(capacity) {}

  void book(Steps from, Steps to, Share load);
  /// The first step, from `from` on, at which this load fits for so long.
  [[nodiscard]] Steps firstRoom(Steps from, Steps length, Share load) const;

 private:
  Share capacity_;
  /// What is booked from each step until the next, and never more than the capacity. Neighbours differ.
  std::map<Steps, Share> booked_{{kDistantPast, 0}};
};

}  // namespace unslip
