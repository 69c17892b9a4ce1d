#include "support/random_portfolio.hpp"

#include <array>
#include <numeric>

#include "json/read.hpp"
#include "model/random.hpp"
#include "support/random_version_2.hpp"

namespace unslip::test {

namespace {

// No expression here draws twice, as the order of the two draws would depend on the compiler.
class PortfolioDice {
 public:
  PortfolioDice(std::uint64_t seed, RandomSize size, Day laterBy)
      : seed_(seed), random_(seed), size_(size), first_(*parseIsoDate("2027-03-01") + laterBy) {
    length_ = 6 + 3 * size.activities / size.people;
    for (double* rate : {&rare_, &progress_, &fractions_, &oddLinks_}) *rate = random_.pick(std::array{0.0, 0.15, 0.4});
    for (int at = 0; at < size.activities; ++at) projectOf_.push_back(random_.below(size.projects));
    order_.resize(size.activities);
    std::iota(order_.begin(), order_.end(), 0);
    random_.shuffle(order_);
  }

  Json portfolio() {
    Json file = Json::object({{"version", 1}, {"name", "Random"}, {"spread", 0.2}});
    if (rarely()) file.edit("calendar").set("workdays", workdays());
    while (rarely()) file.edit("calendar").edit("holidays").push(date(0, length_));
    if (rarely() || (progress_ > 0 && random_.chance(0.7))) file.set("statusDate", date(3, 10));
    if (rarely()) file.set("handover", days(1));
    for (int at = 0; at < size_.people; ++at) file.edit("people").push(person(at));
    for (int at = 0; at < size_.projects; ++at) file.edit("projects").push(project(at));

    std::vector<Json> activities(size_.activities);
    for (int rank = 0; rank < size_.activities; ++rank) activities[order_[rank]] = activity(rank);
    if (rarely()) agreeQueues(file);
    for (int at = 0; at < size_.activities; ++at) {
      file.edit("projects").edit(projectOf_[at]).edit("activities").push(activities[at]);
    }
    for (int left = random_.between(1, 2 + size_.activities / 6); left > 0; --left)
      file.edit("disruptions").push(news());
    if (size_.version == 2) addVersion2(file, seed_, first_, length_);
    return file;
  }

 private:
  bool rarely() { return random_.chance(rare_); }
  std::string any(const char* prefix, int count) { return prefix + std::to_string(random_.below(count)); }
  std::string anyPerson() { return any("p", size_.people); }
  std::string anySkill() { return any("s", 1 + size_.people / 2); }
  Json date(int least, int most) { return isoDate(first_ + random_.between(least, most)); }

  Json days(int most) {
    if (!random_.chance(fractions_)) return random_.between(1, most);
    const double fraction = random_.pick(std::array{0.5, 0.25, 0.2, 1.0 / 3, 0.7, 0.0001});
    return random_.below(most) + fraction;
  }

  Json ref(int activity) {
    return Json::object(
        {{"project", "P" + std::to_string(projectOf_[activity])}, {"activity", "a" + std::to_string(activity)}});
  }

  Json workdays() {
    constexpr std::array kNames{"mon", "tue", "wed", "thu", "fri", "sat", "sun"};
    const int certain = random_.below(7);
    Json names;
    for (int day = 0; day < 7; ++day) {
      if (day == certain || random_.chance(0.6)) names.push(kNames[day]);
    }
    return names;
  }

  Json absence(Json entry) {
    const int from = random_.between(0, length_);
    entry.set("from", date(from, from));
    if (random_.chance(0.8)) entry.set("to", date(from, from + 12));
    return entry;
  }

  Json person(int number) {
    Json one = Json::object({{"id", "p" + std::to_string(number)}});
    const bool hasLevels = rarely();
    for (int left = random_.between(rarely() ? 0 : 1, 3); left > 0; --left) {
      const std::string skill = anySkill();
      if (hasLevels) {
        one.edit("skills").set(skill, random_.pick(std::array<Json, 5>{"high", "medium", "low", 2, 0.6}));
      } else {
        one.edit("skills").push(skill);
      }
    }
    if (rarely()) one.set("skillsGuessed", true);
    if (rarely()) one.set("workdays", workdays());
    while (rarely()) one.edit("absences").push(absence({}));
    return one;
  }

  Json project(int number) {
    Json one = Json::object({{"id", "P" + std::to_string(number)}, {"start", date(0, 6)}});
    if (random_.chance(0.4)) one.set("deadline", date(6, 6 + length_));
    if (rarely()) one.set("weight", random_.pick(std::array{0.0, 0.1, 0.5, 2.0, 3.3}));
    one.set("activities", Json::Array());
    return one;
  }

  /// Links only lead back in `order_`, which is not the file's order.
  Json link(int rank) {
    int source = order_[random_.below(rank)];
    for (int tries = 0; tries < 3 && projectOf_[source] != projectOf_[order_[rank]]; ++tries) {
      source = order_[random_.below(rank)];
    }
    linked_[source] = linked_[order_[rank]] = true;
    Json one = ref(source);
    if (random_.chance(oddLinks_)) one.set("type", random_.pick(std::array{"FS", "SS", "FF", "SF"}));
    if (random_.chance(oddLinks_)) {
      const double lag = days(6).number();
      one.set("lag", random_.chance(0.4) ? -lag : lag);
    }
    const bool isPlain = one.members().size() == 2 && projectOf_[source] == projectOf_[order_[rank]];
    return isPlain ? one["activity"] : one;
  }

  void addProgress(Json& one) {
    const int started = random_.between(0, 6);
    const bool isFinished = random_.chance(0.4);
    if (!isFinished || random_.chance(0.5)) one.set("started", date(started, started));
    if (isFinished) one.set("finished", date(started, started + 4));
    if (!isFinished && random_.chance(0.5)) one.set("remaining", random_.chance(0.2) ? 0 : days(5));
  }

  Json activity(int rank) {
    Json one = Json::object({{"id", "a" + std::to_string(order_[rank])}});
    if (random_.chance(0.95)) one.set("skill", anySkill());
    if (!random_.chance(rare_ / 3)) one.set("assignee", anyPerson());
    one.set("duration", random_.chance(rare_ / 3) ? 0 : days(5));
    while (rank > 0 && random_.chance(0.45)) one.edit("after").push(link(rank));
    if (rarely()) one.set("start", date(0, length_));
    if (random_.chance(rare_ / 2)) one.set("notBefore", date(0, length_));
    while (rarely()) {
      const std::string who = anyPerson();
      one.edit("durations").set(who, days(6));
    }
    if (rarely()) one.set("locked", random_.chance(0.4));
    if (random_.chance(rare_ / 2)) one.edit("exclude").push(anyPerson());
    if (random_.chance(rare_ / 2)) one.set("handover", random_.chance(0.3) ? 0 : days(2));
    if (random_.chance(progress_)) addProgress(one);
    if (rarely()) one.set("optimistic", one["duration"].number() / 2);
    if (rarely()) one.set("pessimistic", one["duration"].number() * 2);
    return one;
  }

  /// Either all work in an order that the links allow, or only work without links: neither can close a cycle. A queue
  /// also names work that is someone else's.
  void agreeQueues(Json& file) {
    const bool listsAll = random_.chance(0.5);
    for (Json& one : file.edit("people").editItems()) {
      for (const int id : order_) {
        if (listsAll || !linked_[id]) one.edit("queue").push(ref(id));
      }
    }
  }

  Json news() {
    const double kind = random_.unit();
    if (kind < 0.4) {
      Json one = absence(Json::object({{"type", "absence"}, {"person", anyPerson()}}));
      if (rarely()) one.set("leaving", true);
      return one;
    }
    Json one = ref(random_.below(size_.activities));
    one.set("type", kind < 0.8 ? "overrun" : "late-start");
    one.set(kind < 0.8 ? "days" : "start", kind < 0.8 ? days(6) : date(2, 14));
    if (kind > 0.9) one.erase("activity");
    return one;
  }

  std::uint64_t seed_;
  Random random_;
  RandomSize size_;
  Day first_;
  /// About how many days the work takes.
  int length_ = 0;
  double rare_ = 0;
  double progress_ = 0;
  double fractions_ = 0;
  double oddLinks_ = 0;
  std::vector<int> projectOf_;
  std::vector<int> order_;
  std::vector<bool> linked_ = std::vector<bool>(size_.activities);
};

}  // namespace

Json randomPortfolio(std::uint64_t seed, RandomSize size, Day laterBy) {
  return PortfolioDice(seed, size, laterBy).portfolio();
}

ProblemData randomData(std::uint64_t seed, RandomSize size) {
  return ProblemData(readPortfolio(randomPortfolio(seed, size).dump()));
}

}  // namespace unslip::test
