
#include "advice/cases.hpp"
#include "support/catch.hpp"

namespace unslip::test {

TEST_CASE("An absence costs its ten days unless someone can step in") {
  // Tom can stand in for Mia, but nobody for Ada. Ben's work has a month to spare.
  Calls calls(fileOf("{'id':'mia','skills':['x']},{'id':'tom','skills':['x']},{'id':'ada'},{'id':'ben'}",
                     projectOf("A",
                               "{'id':'a','skill':'x','assignee':'mia','duration':5},{'id':'b','assignee':'ada','"
                               "duration':5,'after':['a']}") +
                         "," + projectOf("B", "{'id':'c','assignee':'ben','duration':5}", "'deadline':'2027-04-05'")));
  CHECK(calls("keyPeople", json("{'changes':[]}")).dump() == doubleQuoted("['mia','ada']"));
  CHECK(
      calls("priceAbsence", json("{'person':'mia','changes':[]}")).dump() ==
      doubleQuoted(
          "{'person':'mia','from':'2027-03-01','to':'2027-03-12','addedDelay':10,'addedAfterChanges':0,'changes':1}"));
  CHECK(
      calls("priceAbsence", json("{'person':'ada','changes':[]}")).dump() ==
      doubleQuoted(
          "{'person':'ada','from':'2027-03-08','to':'2027-03-19','addedDelay':10,'addedAfterChanges':10,'changes':0}"));
}

TEST_CASE("Absences are priced on the proposal, and delay that was there before is not counted") {
  Calls calls(shopAndStats());
  CHECK(calls("keyPeople", Json::object({{"changes", apiToTomFirst()}})).dump() == doubleQuoted("['tom','ada']"));
  CHECK(calls("priceAbsence", json("{'person':'ada','changes':[]}"))["addedDelay"].number() == 10);
}

TEST_CASE("Each member of a team can be a key person, and the file's rules limit who steps in") {
  const auto callsWith = [](const std::string& rules) {
    return Calls(
        tinyFile2(trio(), pairWork(",'deadline':'2027-03-04'"), "'rules':" + rules, "'deadline':'2027-04-30'"));
  };
  CHECK(callsWith("{}")("keyPeople", json("{'changes':[]}")).dump() == doubleQuoted("['ann','bob']"));
  // Ann alone needs 8 days.
  const Json bob = json("{'person':'bob','changes':[]}");
  CHECK(callsWith("{}")("priceAbsence", bob)["addedDelay"].number() == 4);
  CHECK(callsWith("{}")("priceAbsence", bob)["addedAfterChanges"].number() == 0);
  CHECK(callsWith("{'doNotBorrow':['cy']}")("priceAbsence", bob)["addedAfterChanges"].number() == 4);
}

}  // namespace unslip::test
