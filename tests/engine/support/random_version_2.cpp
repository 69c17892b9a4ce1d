#include "support/random_version_2.hpp"

#include <array>
#include <set>

#include "model/portfolio.hpp"
#include "model/random.hpp"

namespace unslip::test {

namespace {

// No expression here draws twice, as the order of the two draws would depend on the compiler.
class Version2Dice {
 public:
  Version2Dice(Json& file, std::uint64_t seed, Day first, int length)
      : file_(file), random_(seed, 2), first_(first), length_(length) {
    const double kinds = random_.pick(std::array{0.2, 0.4, 0.7, 1.0});
    for (double* rate : {&loads_, &capacities_, &teams_, &catchingUp_, &meetings_, &groups_, &deadlines_, &elapsed_,
                         &extraDays_, &rules_}) {
      const bool isUsed = random_.chance(kinds);
      *rate = isUsed ? random_.pick(std::array{0.2, 0.4, 0.7}) : 0;
    }
  }

  void addFields() {
    file_.set("version", 2);
    if (random_.chance(extraDays_)) file_.edit("calendar").set("extraWorkdays", extraDays());
    for (Json& person : file_.edit("people").editItems()) {
      if (random_.chance(capacities_))
        person.set("capacity", random_.pick(std::array{0.5, 0.5, 0.8, 2.0 / 3, 1.5, 2.0, 3.0}));
      if (random_.chance(extraDays_)) person.set("extraWorkdays", extraDays());
    }
    for (Json& project : file_.edit("projects").editItems()) addToProject(project);
    dropRiskyQueues();
    if (rules_ > 0) addRules();
  }

 private:
  Json date(int least, int most) { return isoDate(first_ + random_.between(least, most)); }
  Json anyPerson() { return random_.pick(file_["people"].items())["id"]; }
  Json anyLoad() {
    return random_.pick(std::array{0.5, 0.5, 0.5, 0.25, 0.2, 1.0 / 3, 0.6, 0.75, 0.999, 1.0, 1.5, 2.0});
  }

  /// Mostly weekends, and sometimes a holiday.
  Json extraDays() {
    Json days;
    for (int left = random_.between(1, 4); left > 0; --left) {
      const int saturday = 5 + 7 * random_.below(1 + length_ / 7);
      days.push(random_.chance(0.7) ? date(saturday, saturday + 1) : date(0, length_));
    }
    if (const Json& holidays = file_["calendar"]["holidays"]; !holidays.isNull() && random_.chance(0.5))
      days.push(holidays[0]);
    return days;
  }

  void addDeadline(Json& item) {
    item.set("deadline", date(6, 6 + length_));
    if (random_.chance(0.4)) item.set("weight", random_.pick(std::array{0.0, 0.1, 0.5, 2.0, 3.3}));
  }

  void addToProject(Json& project) {
    if (!project["deadline"].isNull() && random_.chance(deadlines_)) project.set("deadlineAssumed", true);
    const int groups = groups_ > 0 ? random_.between(1, 4) : 0;
    // A parent comes later in the list, so there is no cycle.
    for (int at = 0; at < groups; ++at) {
      Json group = Json::object({{"id", "g" + std::to_string(at)}});
      if (at + 1 < groups && random_.chance(0.5))
        group.set("parent", "g" + std::to_string(random_.between(at + 1, groups - 1)));
      if (random_.chance(0.7)) addDeadline(group);
      project.edit("groups").push(std::move(group));
    }
    for (Json& activity : project.edit("activities").editItems()) {
      if (groups > 0 && random_.chance(groups_ + 0.2))
        activity.set("group", "g" + std::to_string(random_.below(groups)));
      if (random_.chance(deadlines_ / 2)) addDeadline(activity);
      addPeople(activity);
      addElapsed(activity);
      activities_.push_back(Json::object({{"project", project["id"]}, {"activity", activity["id"]}}));
      if (!activity["assignee"].isNull()) addSeatsOf(activity);
    }
  }

  void addPeople(Json& activity) {
    if (activity["assignee"].isNull()) return;
    const bool catchesUp = random_.chance(catchingUp_);
    if (random_.chance(catchesUp ? 0.9 : loads_)) activity.set("load", anyLoad());
    if (catchesUp) activity.set("catchUpBy", date(2, length_));
    if (random_.chance(meetings_ / 3)) activity.set("meeting", true);
    std::set<std::string> named{activity["assignee"].text()};
    for (int tries = 0; tries < 3 && random_.chance(activity["meeting"].flag() ? 0.7 : teams_); ++tries) {
      const Json person = anyPerson();
      if (!named.insert(person.text()).second) continue;
      const bool hasLoad = random_.chance(catchesUp ? 0.7 : loads_);
      activity.edit("with").push(hasLoad ? Json::object({{"person", person}, {"load", anyLoad()}}) : person);
    }
  }

  void addElapsed(Json& activity) {
    if (activity["with"].isNull() && activity["load"].isNull() && random_.chance(elapsed_ / 4))
      activity.erase("assignee");
    const bool occupiesNobody = activity["assignee"].isNull() || activity["meeting"].flag();
    if (occupiesNobody && random_.chance(2 * elapsed_)) activity.set("elapsed", true);
    for (int at = 0; at < countOf(activity["after"].items()); ++at) {
      if (!random_.chance(elapsed_)) continue;
      Json& link = activity.edit("after").edit(at);
      if (link.isText()) link = Json::object({{"activity", link}});
      if (link["lag"].isNull()) link.set("lag", random_.pick(std::array{1.0, 2.0, 3.0, 0.5, -1.0, -2.5}));
      link.set("elapsed", true);
    }
  }

  void addSeatsOf(const Json& activity) {
    const auto add = [&](const Json& person) {
      seats_.push_back(activities_.back());
      seats_.back().set("from", person);
      if (!activity["with"].isNull()) inTeams_.insert(person.text());
    };
    add(activity["assignee"]);
    for (const Json& other : activity["with"].items()) add(other.isText() ? other : other["person"]);
  }

  /// Two people who share work cannot each agree on an order for a part of theirs: it could close a cycle.
  void dropRiskyQueues() {
    for (Json& person : file_.edit("people").editItems()) {
      if (inTeams_.contains(person["id"].text()) && person["queue"].items().size() < activities_.size())
        person.erase("queue");
    }
  }

  /// A kept change need not be one that is allowed.
  void addRules() {
    Json rules = Json::object();
    if (!seats_.empty() && random_.chance(rules_ / 2)) {
      Json change = random_.pick(seats_);
      change.set("to", anyPerson());
      change.set("after", nullptr);
      rules.edit("keep").push(std::move(change));
    }
    while (random_.chance(rules_)) {
      Json veto = random_.pick(activities_);
      veto.set("person", anyPerson());
      rules.edit("notPerson").push(std::move(veto));
    }
    if (random_.chance(rules_)) rules.edit("leaveAlone").push(random_.pick(activities_));
    if (random_.chance(rules_ / 2)) rules.edit("doNotBorrow").push(anyPerson());
    if (random_.chance(rules_ / 2)) rules.edit("doNotBorrowFrom").push(random_.pick(file_["projects"].items())["id"]);
    if (random_.chance(rules_ / 2)) rules.set("freezeDays", random_.between(1, 5));
    if (random_.chance(rules_ / 2)) rules.set("maxChanges", random_.between(1, 3));
    file_.set("rules", std::move(rules));
  }

  Json& file_;
  Random random_;
  Day first_;
  int length_;
  // How common each kind of field is.
  double loads_ = 0;
  double capacities_ = 0;
  double teams_ = 0;
  double catchingUp_ = 0;
  double meetings_ = 0;
  double groups_ = 0;
  double deadlines_ = 0;
  double elapsed_ = 0;
  double extraDays_ = 0;
  double rules_ = 0;
  /// As rules name them.
  std::vector<Json> activities_;
  std::vector<Json> seats_;
  std::set<std::string> inTeams_;
};

}  // namespace

void addVersion2(Json& file, std::uint64_t seed, Day first, int length) {
  Version2Dice(file, seed, first, length).addFields();
}

}  // namespace unslip::test
