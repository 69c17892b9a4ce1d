#include "support/allowed_changes.hpp"

#include <stdexcept>

#include "model/random.hpp"
#include "support/rule_book_changes.hpp"

namespace unslip::test {

Json allowedChanges(const book::RuleBook& rules, int seed) {
  Random random(seed);
  Json changes = Json::Array();
  for (int seat = 0; seat < std::ssize(rules.seats); ++seat) {
    if (rules.seats[seat].locked || random.chance(0.3)) continue;
    std::vector<int> able;
    for (int person = 0; person < std::ssize(rules.people); ++person) {
      if (rules.seats[seat].stepsOf[person]) able.push_back(person);
    }
    const int to = random.pick(able);
    const std::vector<int>& queue = rules.queues[to];
    changes.push(
        book::changeOf(rules, seat, to, queue.empty() || random.chance(0.3) ? book::kNobody : random.pick(queue)));
    if (!outcomeIfAllowed(rules, changes)) changes.editItems().pop_back();
  }
  return changes;
}

std::optional<book::Outcome> outcomeIfAllowed(const book::RuleBook& rules, const Json& changes) {
  try {
    return rules.outcomeOf(book::replayed(rules, changes));
  } catch (const std::runtime_error&) {
    return std::nullopt;
  }
}

}  // namespace unslip::test
