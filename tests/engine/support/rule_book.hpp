#pragma once

#include <optional>
#include <string>
#include <vector>

#include "support/rule_book_sharing.hpp"

/// docs/format.md as a slow program that works on the document itself. It shares nothing with the engine but JSON and
/// the spelling of dates. People, activities and seats are known by their positions in the file.
namespace unslip::test::book {

inline constexpr int kNobody = -1;

struct Member {
  const Json* given = nullptr;
  std::string id;
  long capacity = kWhole;
  /// Without the news, and with it.
  Diary planned;
  Diary actual;
};

struct Tie {
  int source = 0;
  bool fromFinish = true;
  bool intoFinish = false;
  long lag = 0;
  bool elapsed = false;
};

struct Chair {
  int job = 0;
  /// Who has the seat in the file.
  int person = kNobody;
  long load = kWhole;
  bool locked = true;
  /// By person: the steps that they would need in this seat. Nothing for those who may not take it.
  std::vector<std::optional<long>> stepsOf{};
};

struct Job {
  const Json* given = nullptr;
  std::string project;
  std::string id;
  /// The assignee's comes first. Empty if it occupies nobody.
  std::vector<int> seats;
  std::vector<Tie> ties;
  bool elapsed = false;
  Moment overdue = kNever;
  long duration = 0;
  long left = 0;
  Moment notBefore = kLongAgo;
  Period planned;
  Moment plannedLastDay = kLongAgo;
  std::optional<Period> done;
  /// Set for work under way.
  std::optional<Moment> begun;

  [[nodiscard]] std::string name() const { return project + "/" + id; }
};

/// A project, or a group or an activity with a deadline.
struct Promise {
  std::string project;
  /// `project`, `group` or `activity`: the field of a result's row that holds `id`.
  std::string kind;
  std::string id;
  std::vector<int> jobs;
  Moment projectStart = kLongAgo;
  Moment due = kLongAgo;
  double weight = 1;
};

/// By person: their seats on unfinished work.
using Lines = std::vector<std::vector<int>>;

/// What follows from a set of queues.
struct Outcome {
  /// By seat.
  std::vector<int> holder;
  /// By job: when what is left of it is worked on, and its last day.
  std::vector<Period> busy;
  std::vector<Moment> lastDay;
  /// By promise.
  std::vector<Moment> finish;
  double delay = 0;
};

class RuleBook {
 public:
  /// The document must be in its tidy form, hold no field of a later version than its own, and outlive this.
  explicit RuleBook(const Json& file);

  /// Nothing if the queues close a cycle, or if work outlasts the diaries. Everyone in them must be able to take their
  /// seats.
  [[nodiscard]] std::optional<Outcome> outcomeOf(const Lines& lines) const;
  [[nodiscard]] long daysLate(const Promise& promise, Moment finish) const;
  /// The first promise that the hard rule guards in vain, or null.
  [[nodiscard]] const Promise* brokenBy(const Outcome& outcome) const;
  /// No change goes ahead of such a seat.
  [[nodiscard]] bool barsTheWay(int seat) const { return seats[seat].locked && jobs[seats[seat].job].begun; }

  /// These give `kNobody` for what the file does not have.
  [[nodiscard]] int personNamed(const Json& id) const;
  /// By an object's `project` and `activity`.
  [[nodiscard]] int jobNamed(const Json& reference) const;
  [[nodiscard]] int seatOf(int job, int person) const;

  const Json& document;
  const Diary office;
  Moment now = kLongAgo;
  std::vector<Member> people;
  std::vector<Job> jobs;
  std::vector<Chair> seats;
  /// The projects come first.
  std::vector<Promise> promises;
  /// The forecast's.
  Lines queues;
  Outcome forecast;

 private:
  class Timing;

  void addJob(const Json& project, const Json& given);
  void addTies(Job& job) const;
  void makePlan();
  void applyProgress(Job& job);
  void applyNews();
  void orderQueues();
  void addPromises();
  void decideWhoMayTake(int number);

  [[nodiscard]] long stepsDoneSince(const Job& job, Moment started) const;
  [[nodiscard]] std::optional<long> stepsOfNewcomer(const Job& job, int person) const;
  /// Raises the earliest start or end to what a link asks, given the activity that it leads from.
  void obey(Period& earliest, const Tie& tie, Period source) const;
  [[nodiscard]] Period place(const Job& job, long steps, Period earliest, const std::vector<Worker>& crew) const;
  static Moment lastDayOf(const Job& job, Moment end);

  std::vector<int> planOrder_;
};

}  // namespace unslip::test::book
