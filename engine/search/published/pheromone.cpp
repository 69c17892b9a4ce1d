#include "search/published/pheromone.hpp"

namespace unslip {

double Pheromone::on(SeatId seat, PersonId person) const {
  for (const Trail& trail : trails_[seat]) {
    if (trail.person == person) return trail.value;
  }
  return untrodden_;
}

void Pheromone::deposit(SeatId seat, PersonId person, double amount) {
  for (Trail& trail : trails_[seat]) {
    if (trail.person != person) continue;
    trail.value += amount;
    return;
  }
  trails_[seat].push_back({person, untrodden_ + amount});
}

void Pheromone::evaporate(double share) {
  untrodden_ *= 1 - share;
  for (std::vector<Trail>& trails : trails_) {
    for (Trail& trail : trails) trail.value *= 1 - share;
  }
}

PersonId Pheromone::draw(SeatId seat, const std::vector<PersonId>& people, Random& random) const {
  if (people.size() == 1) return people.front();
  double total = 0;
  for (const PersonId person : people) total += on(seat, person);
  double left = random.unit() * total;
  for (const PersonId person : people) {
    left -= on(seat, person);
    if (left < 0) return person;
  }
  // All has evaporated.
  return random.pick(people);
}

}  // namespace unslip
