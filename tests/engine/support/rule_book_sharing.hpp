#pragma once

#include <vector>

#include "support/rule_book_days.hpp"

/// How people get through one activity beside what they already have. Shares of a person are in thousandths.
namespace unslip::test::book {

inline constexpr long kWhole = 1000;

/// A seat that has been timed, as the seats behind it in the queue see it.
struct Booking {
  Moment joined = kLongAgo;
  Moment ended = kNever;
  long claim = 0;
  /// From here on it is overdue, and claims a whole person.
  Moment overdue = kNever;
};

struct Worker {
  const Diary* diary = nullptr;
  long capacity = kWhole;
  long load = kWhole;
  /// All the seats ahead in their queue.
  std::vector<Booking>* bookings = nullptr;
};

struct Task {
  /// Steps, with everyone at their load.
  long steps = 0;
  /// The end of its `catchUpBy`.
  Moment overdue = kNever;
  /// What its links and dates allow.
  Period earliest;
};

/// Times the task, and adds it to each worker's bookings. `office` has the portfolio's days.
Period workTogether(const Task& task, const std::vector<Worker>& crew, const Diary& office);

/// For work that occupies nobody, and for milestones.
Period letRun(const Task& task, const Diary& diary);

}  // namespace unslip::test::book
