#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "json/value.hpp"

namespace unslip::test {

/// docs/format.md as a slow program that works on the document itself. It shares nothing with the engine but JSON and
/// the spelling of dates. A moment is a count of steps; an activity is known by its `project/id`.
class RuleBook {
 public:
  using Moment = long;
  using Lines = std::map<std::string, std::vector<std::string>>;

  struct Row {
    std::string assignee;
    std::string start;
    std::string finish;
    std::string resumes;

    bool operator==(const Row&) const = default;
  };

  /// The document must be in its tidy form, and outlive this.
  explicit RuleBook(const Json& document);

  /// Each person's unfinished work in the forecast.
  [[nodiscard]] const Lines& queues() const { return queues_; }
  /// Throws `std::runtime_error` if the queues close a cycle, or give work to someone who is not able.
  [[nodiscard]] std::map<std::string, Row> rows(const Lines& queues) const;
  [[nodiscard]] const std::string& due(const std::string& project) const { return due_.at(project); }
  [[nodiscard]] int daysLate(const std::string& project, const std::string& finish) const;
  [[nodiscard]] bool isLocked(const std::string& key) const;
  [[nodiscard]] bool isUnderway(const std::string& key) const { return jobs_.at(key).underway; }

 private:
  /// A person's working days, in order.
  class Diary {
   public:
    Diary() = default;
    Diary(const Json& workdays, const Json& holidays, const std::vector<const Json*>& absences);

    [[nodiscard]] bool works(Moment moment) const;
    /// Working steps before a moment, and the moment at which the step with that number begins.
    [[nodiscard]] long stepsBefore(Moment moment) const;
    [[nodiscard]] Moment stepAt(long number) const;

   private:
    std::vector<long> days_;
  };

  struct Period {
    Moment start = 0;
    Moment end = 0;
  };

  struct Job {
    const Json* given = nullptr;
    std::string project;
    /// Empty for a milestone, and for work that has nobody.
    std::string person;
    long duration = 0;
    long left = 0;
    Moment notBefore = 0;
    Period planned;
    std::optional<Period> done;
    bool underway = false;
  };

  struct Tie {
    std::string source;
    std::string type;
    long lag = 0;
  };

  class Timing;

  static std::vector<Tie> tiesOf(const Job& job);
  static Period fit(const Diary& diary, long work, Period earliest);
  static std::string lastDay(const Job& job, Moment end);
  /// Raises the earliest start or end to what a link asks, given the moment that it leads from.
  void obey(Period& earliest, const Tie& tie, Moment from) const;
  [[nodiscard]] long workOf(const Job& job, const std::string& person) const;
  [[nodiscard]] const Json& personNamed(const std::string& id) const;
  void makePlan();
  void applyProgress(Job& job);
  void applyNews();
  void orderQueues();

  const Json& document_;
  Moment now_;
  /// By person; "" is the portfolio's own.
  std::map<std::string, Diary> planned_;
  std::map<std::string, Diary> actual_;
  std::vector<std::string> fileOrder_;
  std::map<std::string, Job> jobs_;
  std::map<std::string, std::string> due_;
  Lines queues_;
  std::map<std::string, Row> forecast_;
};

/// `project/activity`, from an object with those two fields.
std::string keyOf(const Json& ref);

inline constexpr long kRuleDay = 1440;
inline constexpr long kLongAgo = 0;
long morningAt(const Json& date);
long stepsIn(const Json& days);
std::string dateAt(long moment);

}  // namespace unslip::test
