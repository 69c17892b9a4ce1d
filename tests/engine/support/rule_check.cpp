#include "support/rule_check.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "support/rule_book_changes.hpp"

namespace unslip::test {

namespace {

using book::demand;
using book::Outcome;
using book::RuleBook;

/// By job, each as `people start..finish`, and `resumes` if it is under way.
using RuleRows = std::vector<std::string>;

RuleRows rowsOf(const RuleBook& rules, const Outcome& outcome) {
  RuleRows rows;
  for (const book::Job& job : rules.jobs) {
    const book::Moment resumes = outcome.busy[rows.size()].start;
    const book::Moment last = outcome.lastDay[rows.size()];
    std::string row;
    for (const int seat : job.seats) row += rules.people[outcome.holder[seat]].id + " ";
    row += book::dateAt(job.duration == 0 ? last : job.begun.value_or(resumes)) + ".." + book::dateAt(last);
    rows.push_back(job.begun ? row + " " + book::dateAt(resumes) : row);
  }
  return rows;
}

std::string statedRow(const Json& row) {
  std::string text = row["assignee"].isNull() ? "" : row["assignee"].text() + " ";
  for (const Json& other : row["with"].items()) text += other.text() + " ";
  text += row["start"].text() + ".." + row["finish"].text();
  return row["resumes"].isNull() ? text : text + " " + row["resumes"].text();
}

void checkDueDates(const RuleBook& rules, const Json& stated, const Outcome& right) {
  const Json::Array& inner = stated["deadlines"].items();
  demand(stated["deadlines"].isArray() == (rules.document["version"].number() == 2), "deadlines are for version 2");
  demand(stated["projects"].items().size() + inner.size() == rules.promises.size(), "the wrong things are due");
  for (std::size_t at = 0; at < rules.promises.size(); ++at) {
    const book::Promise& promise = rules.promises[at];
    const auto isIt = [&](const Json& row) {
      return row["project"].text() == promise.project && row[promise.kind].text() == promise.id;
    };
    const auto found = std::find_if(inner.begin(), inner.end(), isIt);
    demand(promise.kind == "project" || found != inner.end(), promise.kind + " " + promise.id + " has no row");
    const Json& row = promise.kind == "project" ? stated["projects"].items().at(at) : *found;
    const book::Moment finish = right.finish[at];
    const long slack = rules.office.stepsBetween(finish + book::kDay, promise.due + book::kDay) / book::kDay;
    const std::string expected = book::dateAt(promise.due) + " " + book::dateAt(finish) + " " +
                                 std::to_string(rules.daysLate(promise, finish)) + " " + std::to_string(slack);
    const std::string given =
        row["due"].text() + " " + row["finish"].text() + " " + row["delay"].dump() + " " + row["slack"].dump();
    demand(isIt(row) && given == expected, row.dump() + " should be " + expected);
  }
  demand(std::abs(stated["delay"].number() - right.delay) < 1e-6, "the delay should be " + std::to_string(right.delay));
}

/// Checks a forecast or a proposal, which lists the rows that differ from `base`.
void checkStated(const RuleBook& rules, const Json& stated, const Outcome& outcome, RuleRows base) {
  for (const Json& row : stated["activities"].items()) {
    const int job = rules.jobNamed(row);
    demand(job != book::kNobody, row.dump() + " is unknown");
    demand(std::exchange(base[job], statedRow(row)) != statedRow(row), row.dump() + " is listed but does not differ");
  }
  const RuleRows right = rowsOf(rules, outcome);
  for (std::size_t job = 0; job < right.size(); ++job) {
    demand(base[job] == right[job], rules.jobs[job].name() + " is " + base[job] + ", and should be " + right[job]);
  }
  checkDueDates(rules, stated, outcome);
}

Outcome outcomeOfChanges(const RuleBook& rules, const Json& changes) {
  std::optional<Outcome> outcome = rules.outcomeOf(book::replayed(rules, changes));
  demand(outcome.has_value(), "the queues close a cycle");
  return std::move(*outcome);
}

void checkResult(const RuleBook& rules, const Json& result, const Json& options) {
  checkStated(rules, result["forecast"], rules.forecast, RuleRows(rules.jobs.size()));
  demand(result["fault"].isNull(), result["fault"].text());
  const book::Orders orders(rules, options);
  const Json* below = &result["forecast"];
  for (const Json& proposal : result["proposals"].items()) {
    const Outcome outcome = outcomeOfChanges(rules, proposal["changes"]);
    checkStated(rules, proposal, outcome, rowsOf(rules, rules.forecast));
    if (const book::Promise* broken = rules.brokenBy(outcome)) {
      demand(false, broken->kind + " " + broken->id + " breaks the hard rule");
    }
    orders.check(proposal["changes"], outcome);
    demand(proposal["changes"].items().size() > (*below)["changes"].items().size() &&
               proposal["delay"].number() < (*below)["delay"].number(),
           "a rung is no step up from the one before");
    below = &proposal;
  }
  demand(result["lowerBound"].isNumber() && result["lowerBound"].number() <= (*below)["delay"].number(),
         "the lower bound is above a delay that was reached");
}

template <typename Check>
std::string complaintOf(Check check) {
  try {
    check();
    return "";
  } catch (const std::runtime_error& breach) {
    return breach.what();
  }
}

}  // namespace

std::string breachOfRules(const Json& document, const Json& result, const Json& options) {
  return complaintOf([&] { checkResult(RuleBook(document), result, options); });
}

std::string breachOfDates(const Json& document, const Json& changes, const Json& forecast) {
  return complaintOf([&] {
    const RuleBook rules(document);
    checkStated(rules, forecast, outcomeOfChanges(rules, changes), RuleRows(rules.jobs.size()));
  });
}

}  // namespace unslip::test
