#pragma once

#include <optional>
#include <string>
#include <vector>

#include "support/rule_book.hpp"

/// The rule book on changes, and on what the manager has ruled in or out.
namespace unslip::test::book {

/// Throws `std::runtime_error` with the complaint unless it holds.
void demand(bool holds, const std::string& otherwise);

/// The queues after a result's `changes`. Throws `std::runtime_error` at one that the portfolio does not allow.
Lines replayed(const RuleBook& book, const Json& changes);

/// The change that puts a seat into a person's queue behind another seat, or first if that is `kNobody`.
Json changeOf(const RuleBook& book, int seat, int person, int behind);

/// The file's `rules`, each replaced by the option of its name.
class Orders {
 public:
  Orders(const RuleBook& book, const Json& options);

  /// Whether a change that is not kept may put the seat into that person's queue, the freeze aside.
  [[nodiscard]] bool allow(int seat, int person) const;
  [[nodiscard]] bool isKept(int seat) const { return keptFor_[seat] != kNobody; }
  [[nodiscard]] int mostChanges() const { return mostChanges_; }
  /// Throws `std::runtime_error` at the first that a proposal disobeys.
  void check(const Json& changes, const Outcome& outcome) const;

 private:
  void keep(const Json& change);
  void fenceIn(const std::string& project);

  const RuleBook& book_;
  /// By job.
  std::vector<bool> leftAlone_;
  /// By job and person: they do not take it over.
  std::vector<std::vector<bool>> barred_;
  /// By seat.
  std::vector<int> keptFor_;
  Moment frozenUntil_ = kLongAgo;
  int mostChanges_;
};

}  // namespace unslip::test::book
