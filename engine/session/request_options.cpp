// The part of `Request` that reads what steers a search.
#include <limits>
#include <utility>

#include "json/limits.hpp"
#include "session/request.hpp"

namespace unslip {

namespace {

/// The largest whole number that JavaScript holds exactly.
constexpr std::int64_t kLargestExact = (std::int64_t{1} << 53) - 1;
constexpr int kMostWorkers = 1024;

Strategy readStrategy(const Request& request) {
  if (!request || request.text() == "auto") return Strategy::Auto;
  if (request.text() == "adaptive-aco") return Strategy::AdaptiveAco;
  if (request.text() == "basic-aco") return Strategy::BasicAco;
  if (request.text() == "ga") return Strategy::Genetic;
  request.refuse("is not one of auto, adaptive-aco, basic-aco and ga.");
}

template <typename Whole>
void readWhole(const Request& request, std::int64_t least, std::int64_t most, Whole& setting) {
  if (request) setting = static_cast<int>(request.integer(least, most));
}

PublishedSettings readPublished(const Request& request) {
  constexpr int kMostAnts = 10'000;
  constexpr double kMostDeposit = 1e6;
  PublishedSettings settings;
  const auto read = [&](std::string_view key, double most, double& setting) {
    if (request[key]) setting = request[key].number(0, most);
  };
  readWhole(request["ants"], 1, kMostAnts, settings.ants);
  readWhole(request["generations"], 1, std::numeric_limits<int>::max(), settings.generations);
  read("deposit", kMostDeposit, settings.deposit);
  read("evaporation", 1, settings.evaporation);
  read("crossoverRate", 1, settings.crossoverRate);
  read("mutationRate", 1, settings.mutationRate);
  return settings;
}

void addIfKnown(std::vector<std::int32_t>& known, std::int32_t id) {
  if (id != kNone) known.push_back(id);
}

}  // namespace

/// A change whose `after` is gone still says who is to have the activity.
Changes Request::changesThatRemain() const {
  Changes changes;
  for (const Request& item : items()) {
    const Change change{item.findSeat(), item["to"].findIn(file_->directory.people),
                        item["after"] ? item["after"].findActivity() : kNone};
    if (change.seat != kNone && change.to != kNone) changes.push_back(change);
  }
  return withSeatsFollowed(file_->data, std::move(changes));
}

Choices Request::choices() const {
  const Json none;
  const Request rules(*file_, file_->data.portfolio().version > 1 ? file_->document["rules"] : none, "rules");
  const auto chosen = [&](std::string_view key) { return (*this)[key] ? (*this)[key] : rules[key]; };
  const auto seatsOf = [&](const Request& item) { return file_->data.seats().of(item.findActivity()); };
  const Directory& directory = file_->directory;
  Choices choices;
  choices.keep = chosen("keep").changesThatRemain();
  for (const Request& item : chosen("notPerson").items()) {
    const PersonId person = item["person"].findIn(directory.people);
    for (const SeatId seat : seatsOf(item)) {
      if (person != kNone) choices.notPerson.push_back({seat, person});
    }
  }
  for (const Request& item : chosen("leaveAlone").items()) {
    for (const SeatId seat : seatsOf(item)) choices.leaveAlone.push_back(seat);
  }
  for (const Request& item : chosen("doNotBorrow").items()) {
    addIfKnown(choices.doNotBorrow, item.findIn(directory.people));
  }
  for (const Request& item : chosen("doNotBorrowFrom").items()) {
    addIfKnown(choices.doNotBorrowFrom, item.findIn(directory.projects));
  }
  readWhole(chosen("freezeDays"), 0, static_cast<int>(limits::kDays), choices.freezeDays);
  if (chosen("maxChanges")) {
    const std::int64_t most = chosen("maxChanges").integer(0, kLargestExact);
    choices.maxChanges = static_cast<int>(std::min<std::int64_t>(most, limits::kActivities));
  }
  return choices;
}

std::uint64_t Request::seed() const { return *this ? integer(0, kLargestExact) : 1; }

SearchOptions Request::searchOptions() const {
  const Request& request = *this;
  SearchOptions options;
  options.strategy = readStrategy(request["strategy"]);
  options.choices = choices();
  options.published = readPublished(request);
  if (request["iterations"]) options.iterations = request["iterations"].integer(0, kLargestExact);
  options.seed = request["seed"].seed();
  readWhole(request["workers"], 1, kMostWorkers, options.workers);
  readWhole(request["worker"], 0, options.workers - 1, options.worker);
  for (const Request& rung : request["startFrom"].items())
    options.startFrom.push_back(rung["changes"].changesThatRemain());
  return options;
}

}  // namespace unslip
