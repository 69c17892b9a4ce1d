#include "fitting/diary.hpp"

#include <algorithm>

namespace unslip {

void Diary::book(Steps from, Steps to, Share load) {
  if (from >= to) return;
  const auto split = [&](Steps at) { return booked_.emplace(at, std::prev(booked_.upper_bound(at))->second).first; };
  const auto first = split(from);
  const auto last = split(to);
  for (auto stretch = first; stretch != last; ++stretch) stretch->second = std::min(capacity_, stretch->second + load);
  for (auto stretch = first, end = std::next(last); stretch != end;) {
    stretch = std::prev(stretch)->second == stretch->second ? booked_.erase(stretch) : std::next(stretch);
  }
}

Steps Diary::firstRoom(Steps from, Steps length, Share load) const {
  for (auto stretch = std::prev(booked_.upper_bound(from)); stretch != booked_.end(); ++stretch) {
    if (stretch->first >= from + length) break;
    if (stretch->second + std::min(load, capacity_) > capacity_) from = std::next(stretch)->first;
  }
  return from;
}

}  // namespace unslip
