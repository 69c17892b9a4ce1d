#include "advice/questions/likelihood.hpp"

#include <algorithm>
#include <numeric>
#include <string_view>

#include "advice/sorting.hpp"

namespace unslip {

namespace {

// The odds of a yes where nothing is known, and what each piece of evidence multiplies them by.
constexpr double kPlainOdds = 0.15;
/// If all others who do some kind of this person's work also do this kind.
constexpr double kForKindsThatGoTogether = 12;
constexpr double kForKindInCommon = 1.5;
/// If all the words of its name are in the names of this person's work, and of few others'.
constexpr double kForSameWords = 8;
constexpr double kForSameProject = 1.3;
/// A resource with little or no work may be a manager, a customer or a room. From half the mean up, all are alike.
constexpr double kForNoWork = 0.3;
/// For an earlier answer on work of the same kind, or of the same person.
constexpr double kForEarlierYes = 3;
constexpr double kForEarlierNo = 0.3;

void sortAsSet(auto& items) {
  sortBy(items, [](auto item) { return item; });
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

bool isIn(const auto& sorted, auto item) { return std::binary_search(sorted.begin(), sorted.end(), item); }

/// A hash of the first few bytes of each longer word, so that "Test" and "testing" meet.
void addStems(std::string_view name, std::vector<std::uint32_t>& stems) {
  constexpr int kStemBytes = 4;
  std::uint32_t stem = 0;
  int length = 0;
  for (std::size_t at = 0; at <= name.size(); ++at) {
    const unsigned byte = at < name.size() ? static_cast<unsigned char>(name[at]) : 0U;
    const unsigned lower = byte >= 0x80U ? byte : byte | 0x20U;
    if (lower >= 0x80U || (lower >= 'a' && lower <= 'z')) {
      // The byte that begins a letter of another script says little but which script it is.
      if (lower < 0xC0U && length++ < kStemBytes) stem = stem << 8U | lower;
      continue;
    }
    if (length >= kStemBytes) stems.push_back(stem);
    stem = 0;
    length = 0;
  }
}

}  // namespace

Likelihood::Likelihood(const ProblemData& data)
    : data_(data), records_(data.personCount()), peopleOfKind_(data.portfolio().skills.size()) {
  for (ActivityId id = 0; id < data.activityCount(); ++id) {
    const Activity& activity = data.portfolio().activities[id];
    for (int at = 0; at < activity.seatCount(); ++at) {
      Record& record = records_[activity.seat(at).person];
      record.projects.push_back(activity.project);
      record.days += daysOf(activity.duration);
      meanDays_ += daysOf(activity.duration) / data.personCount();
      // Those who join in someone's work may bring something else to it.
      if (at > 0) continue;
      if (activity.skill != kNone) record.kinds.push_back(activity.skill);
      addStems(activity.name, record.stems);
    }
    for (const PersonalDuration& entry : activity.durations) records_[entry.person].accepted.push_back(id);
    for (const PersonId person : activity.exclude) records_[person].refused.push_back(id);
  }
  for (PersonId person = 0; person < data.personCount(); ++person) {
    Record& record = records_[person];
    for (const Skill& held : data.portfolio().people[person].skills) record.kinds.push_back(held.skill);
    sortAsSet(record.kinds);
    sortAsSet(record.projects);
    sortAsSet(record.stems);
    for (const SkillId kind : record.kinds) peopleOfKind_[kind].push_back(person);
    for (const std::uint32_t stem : record.stems) ++peopleOfStem_[stem];
  }
}

const Likelihood::Kinship& Likelihood::kinshipOf(SeatId seat) {
  const SkillId kind = data_.activityOf(seat).skill;
  const PersonId holder = data_.seats()[seat].person;
  Kinship& kinship = kinships_[{kind, kind == kNone ? holder : kNone}];
  if (!kinship.odds.empty()) return kinship;

  // By kind: how many of those who do it can do this work.
  std::vector<int> able(peopleOfKind_.size());
  for (const PersonId person : kind == kNone ? std::vector{holder} : peopleOfKind_[kind]) {
    for (const SkillId other : records_[person].kinds) ++able[other];
  }
  for (const Record& record : records_) {
    double together = 0;
    for (const SkillId other : record.kinds) {
      together = std::max(together, static_cast<double>(able[other]) / countOf(peopleOfKind_[other]));
    }
    kinship.odds.push_back(kPlainOdds * (1 + (kForKindsThatGoTogether - 1) * together * together) *
                           (kForNoWork + (1 - kForNoWork) * std::min(1.0, 2 * record.days / meanDays_)));
  }
  // Equals begin behind the seat's person, or the first in the file would be asked about everything.
  kinship.ranking.resize(records_.size());
  std::iota(kinship.ranking.begin(), kinship.ranking.end(), 0);
  std::rotate(kinship.ranking.begin(), kinship.ranking.begin() + holder, kinship.ranking.end());
  sortBy(kinship.ranking, [&](PersonId person) { return -kinship.odds[person]; });
  return kinship;
}

const std::vector<PersonId>& Likelihood::ranking(SeatId seat) { return kinshipOf(seat).ranking; }

/// From 0 to 1. A word that is in everyone's work tells nothing.
double Likelihood::likenessOfNames(const Activity& activity, const Record& record) const {
  std::vector<std::uint32_t> stems;
  addStems(activity.name, stems);
  double shared = 0;
  for (const std::uint32_t stem : stems) {
    if (isIn(record.stems, stem)) shared += 1 - static_cast<double>(peopleOfStem_.at(stem) - 1) / data_.personCount();
  }
  return stems.empty() ? 0 : shared / countOf(stems);
}

double Likelihood::of(SeatId seat, PersonId person) {
  const Activity& activity = data_.activityOf(seat);
  const PersonId holder = data_.seats()[seat].person;
  const Record& record = records_[person];
  const auto isAlike = [&](ActivityId id) {
    const Activity& other = data_.portfolio().activities[id];
    return other.skill == activity.skill && (other.skill != kNone || other.assignee == holder);
  };
  const auto isHolders = [&](SkillId kind) { return isIn(records_[holder].kinds, kind); };

  double odds = kinshipOf(seat).odds[person] * (1 + (kForSameWords - 1) * likenessOfNames(activity, record));
  if (std::any_of(record.kinds.begin(), record.kinds.end(), isHolders)) odds *= kForKindInCommon;
  if (isIn(record.projects, activity.project)) odds *= kForSameProject;
  if (std::any_of(record.accepted.begin(), record.accepted.end(), isAlike)) odds *= kForEarlierYes;
  if (std::any_of(record.refused.begin(), record.refused.end(), isAlike)) odds *= kForEarlierNo;
  return odds / (1 + odds);
}

}  // namespace unslip
