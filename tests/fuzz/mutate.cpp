// Changing bytes at random seldom leaves a valid portfolio, so most mutations here change whole values.
#include <algorithm>
#include <cstdint>

#include "json/parse.hpp"
#include "model/problem.hpp"
#include "model/random.hpp"
#include "support/random_portfolio.hpp"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* bytes, std::size_t size, std::size_t room);

namespace {

using unslip::Json;

void gatherValues(Json& value, std::vector<Json*>& all) {
  all.push_back(&value);
  for (int at = 0; at < unslip::countOf(value.items()); ++at) gatherValues(value.edit(at), all);
  for (int at = 0; at < unslip::countOf(value.members()); ++at) gatherValues(value.editMembers()[at].value, all);
}

void changeOneValue(Json& document, unslip::Random& random) {
  static const Json kNumbers =
      unslip::parseJson("[0,-1,1e-9,0.001,0.3333,0.5,0.999,1,2,10,365,1000,25000,-25000,1000000,1e300]");
  static const Json kDates = unslip::parseJson(
      R"(["1900-01-01","1969-12-31","2027-02-27","2027-03-06","2027-03-31","2057-03-01","2999-12-20","2999-12-31"])");
  static const Json kOthers = unslip::parseJson(R"([null,"",true,[],{},"2,5","2027/3/1 9:00","\u0000","é"])");
  std::vector<Json*> all;
  gatherValues(document, all);
  Json& target = *random.pick(all);
  // Random portfolios have these only where they make sense.
  static const Json kFields =
      unslip::parseJson(R"({"version":2,"guesses":[{"skill":"s0","evidence":"x"}],"cannot":["s1"],
          "capacity":0.001,"load":1000,"with":["p0",{"person":"p1","load":0.001}],
      "catchUpBy":"2027-03-02","meeting":true,"elapsed":true,"group":"g0","parent":"g0","groups":[{"id":"g0"}],
      "deadline":"2027-03-02","weight":0,"extraWorkdays":["2027-03-06"],"rules":{"freezeDays":1,"doNotBorrow":["p0"]}})");
  if (target.isObject() && random.chance(0.3)) {
    const Json::Member& field = random.pick(kFields.members());
    target.set(field.key, field.value);
  } else if (random.chance(0.1)) {
    target = random.pick(kOthers.items());
  } else if (target.isNumber()) {
    target = random.pick(kNumbers.items());
  } else if (unslip::parseIsoDate(target.text())) {
    target = random.pick(kDates.items());
  } else if (!target.items().empty()) {
    target.push(random.pick(target.items()));
  } else if (const Json& other = *random.pick(all); target.isObject() && !other.members().empty()) {
    const Json::Member borrowed = random.pick(other.members());
    target.set(borrowed.key, borrowed.value);
  } else {
    target = other;
  }
}

}  // namespace

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* bytes, std::size_t size, std::size_t room,
                                               unsigned int seed) {
  unslip::Random random(seed);
  if (random.chance(0.3)) return LLVMFuzzerMutate(bytes, size, room);
  Json document;
  try {
    document = unslip::parseJson(std::string(bytes, bytes + size));
  } catch (const unslip::PortfolioError&) {
    document = nullptr;
  }
  if (!document.isObject() || random.chance(0.05)) {
    document = unslip::test::randomPortfolio(
        seed, {random.between(1, 8), random.between(1, 3), random.between(1, 2), random.between(1, 2)});
  }
  changeOneValue(document, random);
  const std::string text = document.dump();
  if (text.size() > room) return LLVMFuzzerMutate(bytes, size, room);
  std::copy(text.begin(), text.end(), bytes);
  return text.size();
}
