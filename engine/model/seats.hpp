#pragma once

#include <vector>

#include "model/portfolio.hpp"

namespace unslip {

/// An activity's number is also that of its first seat, the assignee's. The further seats of teams come after all
/// activities, in file order.
using SeatId = std::int32_t;

/// Every seat of a portfolio, and what its people have to give.
class Seats {
 public:
  struct Entry {
    ActivityId activity = kNone;
    /// Who has it in the file. `kNone` for the first seat of work that occupies nobody.
    PersonId person = kNone;
    Share load = kFullTime;
    /// On the same activity, or `kNone`.
    SeatId next = kNone;
    /// The morning after its `catchUpBy`, from which it claims full time.
    Time fullFrom = kNever;
  };

  /// The seats of one activity, in their order.
  class Range {
   public:
    class Iterator {
     public:
      Iterator(const Entry* entries, SeatId seat) : entries_(entries), seat_(seat) {}
      SeatId operator*() const { return seat_; }
      void operator++() { seat_ = entries_[seat_].next; }
      bool operator!=(const Iterator& other) const { return seat_ != other.seat_; }

     private:
      const Entry* entries_;
      SeatId seat_;
    };

    Range(const Entry* entries, SeatId first) : entries_(entries), first_(first) {}
    [[nodiscard]] Iterator begin() const { return {entries_, first_}; }
    [[nodiscard]] Iterator end() const { return {entries_, kNone}; }

   private:
    const Entry* entries_;
    SeatId first_;
  };

  explicit Seats(const Portfolio& portfolio);

  [[nodiscard]] SeatId size() const { return countOf(entries_); }
  [[nodiscard]] const Entry& operator[](SeatId seat) const { return entries_[seat]; }
  [[nodiscard]] Range of(ActivityId activity) const { return {entries_.data(), activity}; }
  /// Whether a seat's activity has others.
  [[nodiscard]] bool isInTeam(SeatId seat) const { return entries_[entries_[seat].activity].next != kNone; }
  /// The seat that a person has on an activity in the file, or `kNone`.
  [[nodiscard]] SeatId find(ActivityId activity, PersonId person) const;

  /// For `kNone` it is the most that anyone has, for bounds that hold whoever is chosen.
  [[nodiscard]] Share capacityOf(PersonId person) const { return capacities_[person + 1]; }
  /// False if everyone does one thing at a time, alone and full time. The simpler rules of timing.hpp then say all.
  [[nodiscard]] bool shareTime() const { return shareTime_; }

 private:
  std::vector<Entry> entries_;
  /// By person, after one entry for anyone.
  std::vector<Share> capacities_{1};
  bool shareTime_ = false;
};

}  // namespace unslip
