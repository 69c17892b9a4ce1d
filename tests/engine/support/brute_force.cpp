#include "support/brute_force.hpp"

#include <algorithm>
#include <cmath>

#include "support/rule_book_changes.hpp"

namespace unslip::test {

namespace {

class BruteForce {
 public:
  BruteForce(const book::RuleBook& rules, const book::Orders& orders, double mostLists)
      : rules_(rules), orders_(orders), listsLeft_(mostLists) {
    for (int seat = 0; seat < std::ssize(rules.seats); ++seat) {
      if (!rules.seats[seat].locked && orders.allow(seat, rules.seats[seat].person)) movable_.push_back(seat);
    }
  }

  [[nodiscard]] int movable() const { return static_cast<int>(movable_.size()); }

  /// The least delay with exactly so many changes. Nothing once there have been too many lists.
  std::optional<double> best(int changes) {
    // Counting them first saves timing those of a portfolio that is given up.
    isCounting_ = true;
    choose(0, changes);
    if (listsLeft_ < 0) return std::nullopt;
    isCounting_ = false;
    best_ = rules_.forecast.delay;
    choose(0, changes);
    return best_;
  }

 private:
  // NOLINTBEGIN(misc-no-recursion): the depth is the number of changes.
  void choose(int from, int left) {
    if (left == 0) {
      queues_ = rules_.queues;
      for (const int seat : chosen_) std::erase(queues_[rules_.seats[seat].person], seat);
      return insert(0);
    }
    for (int at = from; at < movable() && listsLeft_ >= 0; ++at) {
      chosen_.push_back(movable_[at]);
      choose(at + 1, left - 1);
      chosen_.pop_back();
    }
  }

  void insert(std::size_t next) {
    if (next == chosen_.size()) return tryQueues();
    const int seat = chosen_[next];
    const auto isOnSameJob = [&](int other) { return rules_.seats[other].job == rules_.seats[seat].job; };
    for (int person = 0; person < std::ssize(queues_); ++person) {
      std::vector<int>& queue = queues_[person];
      if (!rules_.seats[seat].stepsOf[person] || !orders_.allow(seat, person)) continue;
      if (std::any_of(queue.begin(), queue.end(), isOnSameJob)) continue;
      for (auto at = std::ssize(queue); at >= 0 && listsLeft_ >= 0; --at) {
        if (at < std::ssize(queue) && rules_.barsTheWay(queue[at])) break;
        queue.insert(queue.begin() + at, seat);
        insert(next + 1);
        queue.erase(queue.begin() + at);
      }
    }
  }
  // NOLINTEND(misc-no-recursion)

  void tryQueues() {
    if (isCounting_) {
      --listsLeft_;
    } else if (const std::optional<book::Outcome> outcome = rules_.outcomeOf(queues_)) {
      if (rules_.brokenBy(*outcome) == nullptr) best_ = std::min(best_, outcome->delay);
    }
  }

  const book::RuleBook& rules_;
  const book::Orders& orders_;
  std::vector<int> movable_;
  std::vector<int> chosen_;
  book::Lines queues_;
  double best_ = 0;
  double listsLeft_;
  bool isCounting_ = false;
};

}  // namespace

Step stepOf(int changes, double delay) { return {changes, std::round(delay * 1e6) / 1e6}; }

std::optional<std::vector<Step>> bruteForceLadder(const Json& document, const Json& options, double mostLists) {
  const book::RuleBook rules(document);
  const book::Orders orders(rules, options);
  BruteForce force(rules, orders, mostLists);
  std::vector<Step> ladder;
  double least = stepOf(0, rules.forecast.delay).second;
  for (int changes = 1; changes <= std::min(orders.mostChanges(), force.movable()) && least > 0; ++changes) {
    const std::optional<double> delay = force.best(changes);
    if (!delay) return std::nullopt;
    const Step step = stepOf(changes, *delay);
    if (step.second < least) ladder.push_back(step);
    least = std::min(least, step.second);
  }
  return ladder;
}

}  // namespace unslip::test
