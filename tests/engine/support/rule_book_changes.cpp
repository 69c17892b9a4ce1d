#include "support/rule_book_changes.hpp"

#include <algorithm>
#include <stdexcept>

namespace unslip::test::book {

namespace {

int changedSeat(const RuleBook& book, const Json& change) {
  return book.seatOf(book.jobNamed(change), book.personNamed(change["from"]));
}

Json referenceTo(const Job& job) { return Json::object({{"project", job.project}, {"activity", job.id}}); }

}  // namespace

void demand(bool holds, const std::string& otherwise) {
  if (!holds) throw std::runtime_error(otherwise);
}

Lines replayed(const RuleBook& book, const Json& changes) {
  Lines queues = book.queues;
  for (const Json& change : changes.items()) {
    const int seat = changedSeat(book, change);
    demand(seat != kNobody, change.dump() + " names no seat");
    demand(!book.seats[seat].locked, change.dump() + " is locked");
    demand(std::erase(queues[book.seats[seat].person], seat) == 1, change.dump() + " is changed twice");
  }
  for (const Json& change : changes.items()) {
    const int seat = changedSeat(book, change);
    const int to = book.personNamed(change["to"]);
    demand(to != kNobody && book.seats[seat].stepsOf[to], change.dump() + " goes to someone who may not take it");
    std::vector<int>& queue = queues[to];
    const auto find = [&](int job) {
      return std::find_if(queue.begin(), queue.end(), [&](int other) { return book.seats[other].job == job; });
    };
    demand(find(book.seats[seat].job) == queue.end(), change.dump() + " gives someone a second seat");
    auto position = queue.begin();
    if (!change["after"].isNull()) {
      position = find(book.jobNamed(change["after"]));
      demand(position != queue.end(), change.dump() + " follows work that is not in that queue");
      ++position;
    }
    demand(std::none_of(position, queue.end(), [&](int other) { return book.barsTheWay(other); }),
           change.dump() + " goes ahead of work under way");
    queue.insert(position, seat);
  }
  return queues;
}

Json changeOf(const RuleBook& book, int seat, int person, int behind) {
  Json change = referenceTo(book.jobs[book.seats[seat].job]);
  change.set("from", book.people[book.seats[seat].person].id);
  change.set("to", book.people[person].id);
  change.set("after", behind == kNobody ? Json() : referenceTo(book.jobs[book.seats[behind].job]));
  return change;
}

Orders::Orders(const RuleBook& book, const Json& options)
    : book_(book),
      leftAlone_(book.jobs.size()),
      barred_(book.jobs.size(), std::vector<bool>(book.people.size())),
      keptFor_(book.seats.size(), kNobody) {
  const auto rule = [&](const char* name) -> const Json& {
    return options[name].isNull() ? book.document["rules"][name] : options[name];
  };
  for (const Json& one : rule("leaveAlone").items()) leftAlone_.at(book.jobNamed(one)) = true;
  for (const Json& one : rule("notPerson").items())
    barred_.at(book.jobNamed(one)).at(book.personNamed(one["person"])) = true;
  for (const Json& id : rule("doNotBorrow").items()) {
    for (std::vector<bool>& barred : barred_) barred.at(book.personNamed(id)) = true;
  }
  for (const Json& id : rule("doNotBorrowFrom").items()) fenceIn(id.text());
  for (const Json& change : rule("keep").items()) keep(change);
  mostChanges_ = static_cast<int>(rule("maxChanges").isNull() ? static_cast<double>(book.seats.size())
                                                              : rule("maxChanges").number());
  if (const long steps = stepsIn(rule("freezeDays")); steps > 0) {
    Moment today = book.now == kLongAgo ? kNever : book.now;
    for (const Promise& promise : book.promises)
      today = book.now == kLongAgo ? std::min(today, promise.projectStart) : today;
    frozenUntil_ = book.office.stepAt(book.office.stepsBefore(today) + steps - 1) + 1;
  }
}

void Orders::fenceIn(const std::string& project) {
  for (const Chair& seat : book_.seats) {
    if (book_.jobs[seat.job].project != project || book_.jobs[seat.job].done) continue;
    for (std::size_t job = 0; job < book_.jobs.size(); ++job) {
      if (book_.jobs[job].project != project) barred_[job][seat.person] = true;
    }
  }
}

/// One that can no longer be made, or that changes nothing, is passed over.
void Orders::keep(const Json& change) {
  const int number = changedSeat(book_, change);
  const int to = book_.personNamed(change["to"]);
  if (number == kNobody || to == kNobody || isKept(number)) return;
  const Chair& seat = book_.seats[number];
  if (seat.locked || leftAlone_[seat.job] || !seat.stepsOf[to]) return;
  const std::vector<int>& seatsOfJob = book_.jobs[seat.job].seats;
  if (std::any_of(seatsOfJob.begin(), seatsOfJob.end(), [&](int other) { return keptFor_[other] == to; })) return;
  if (to == seat.person) {
    const auto position = std::find(book_.queues[to].begin(), book_.queues[to].end(), number);
    const int ahead = position == book_.queues[to].begin() ? kNobody : book_.seats[position[-1]].job;
    if (ahead == book_.jobNamed(change["after"])) return;
  }
  keptFor_[number] = to;
}

bool Orders::allow(int seat, int person) const {
  const Chair& chair = book_.seats[seat];
  return !leftAlone_[chair.job] && (person == chair.person || !barred_[chair.job][person]);
}

void Orders::check(const Json& changes, const Outcome& outcome) const {
  demand(std::ssize(changes.items()) <= mostChanges_, "there are more changes than maxChanges");
  for (std::size_t seat = 0; seat < keptFor_.size(); ++seat) {
    demand(keptFor_[seat] == kNobody || keptFor_[seat] == outcome.holder[seat],
           "the kept change of " + book_.jobs[book_.seats[seat].job].name() + " is not made");
  }
  for (const Json& change : changes.items()) {
    const int seat = changedSeat(book_, change);
    if (isKept(seat)) continue;
    const int job = book_.seats[seat].job;
    demand(allow(seat, book_.personNamed(change["to"])), change.dump() + " is ruled out");
    demand(std::min(book_.forecast.busy[job].start, outcome.busy[job].start) >= frozenUntil_,
           change.dump() + " touches frozen work");
  }
}

}  // namespace unslip::test::book
