#pragma once

#include <cstdint>
#include <map>
#include <utility>
#include <vector>

#include "schedule/problem_data.hpp"

namespace unslip {

/// How likely a manager is to say that someone can do work for which nothing qualifies them. The figures only rank
/// people and questions, and are never shown.
class Likelihood {
 public:
  explicit Likelihood(const ProblemData& data);

  /// From 0 to 1.
  double of(SeatId seat, PersonId person);
  /// Everyone, the likeliest first, going only by the seat's kind of work or, if it has none, by its person.
  const std::vector<PersonId>& ranking(SeatId seat);
  /// People weighed so far.
  [[nodiscard]] std::int64_t effort() const { return std::int64_t{countOf(kinships_)} * countOf(records_); }

 private:
  /// What is known of one person. The lists are sorted.
  struct Record {
    /// Their skills, and the kinds of work that they have.
    std::vector<SkillId> kinds;
    std::vector<ProjectId> projects;
    double days = 0;
    /// Of the names of their work.
    std::vector<std::uint32_t> stems;
    /// Others' work that they are listed as able to take, and that they are excluded from.
    std::vector<ActivityId> accepted;
    std::vector<ActivityId> refused;
  };

  struct Kinship {
    std::vector<double> odds;
    std::vector<PersonId> ranking;
  };

  const Kinship& kinshipOf(SeatId seat);
  [[nodiscard]] double likenessOfNames(const Activity& activity, const Record& record) const;

  const ProblemData& data_;
  std::vector<Record> records_;
  double meanDays_ = 0;
  /// By kind.
  std::vector<std::vector<PersonId>> peopleOfKind_;
  /// By stem: how many people have work with it in its name.
  std::map<std::uint32_t, int> peopleOfStem_;
  /// By kind, or without one by the seat's person.
  std::map<std::pair<SkillId, PersonId>, Kinship> kinships_;
};

}  // namespace unslip
