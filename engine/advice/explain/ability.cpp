#include "advice/explain/ability.hpp"

#include <algorithm>

#include "advice/explain/shortfall.hpp"
#include "advice/wording.hpp"

namespace unslip {

namespace {

std::optional<Guess> guessOf(const Person& person, SkillId skill) {
  if (!person.skillsGuessed || skill == kNone) return std::nullopt;
  if (person.guesses.empty()) return Guess{skill, ""};
  const auto guess =
      std::find_if(person.guesses.begin(), person.guesses.end(), [&](const Guess& one) { return one.skill == skill; });
  return guess == person.guesses.end() ? std::nullopt : std::optional(*guess);
}

class AbilityTeller {
 public:
  AbilityTeller(const ProblemData& data, const Timetable& timetable, SeatId seat)
      : data_(data),
        timetable_(timetable),
        wording_(data),
        seat_(seat),
        node_(data.network()[seat]),
        activity_(data.activityOf(seat)),
        timed_(timetable.nodes[seat]),
        load_(data.seats()[seat].load),
        shortfall_(shortfallOf(data, timetable, seat)),
        guess_(guessBehind(data, {seat, timed_.person})),
        taker_(wording_.person(timed_.person)),
        own_(wording_.person(node_.person)) {}

  [[nodiscard]] std::string tell() const {
    return tellOfWork() + (guess_ ? " That " + taker_ + " is able to do it is a guess." : "");
  }

 private:
  using Kind = Shortfall::Kind;

  [[nodiscard]] std::string tellOfWork() const {
    const bool keepsIt = timed_.person == node_.person;
    if (!data_.seats().isInTeam(seat_)) {
      return (keepsIt ? reordered() : handedOver()) + pace() + (isPlainToCount() ? "" : ending());
    }
    if (shortfall_.kind == Kind::MissesIt) return takenOff() + ending();
    return (keepsIt ? reorderedInTeam() : handedOverInTeam()) + pace() + ending();
  }

  [[nodiscard]] std::string name(SeatId seat) const { return wording_.activity(seat, node_.project); }
  [[nodiscard]] bool catchesUp(const TimedNode& timed) const {
    const Share most = data_.seats()[seat_].fullFrom < timed.stay.leave ? overdueClaim(load_) : timed.stay.claim;
    return std::min(most, data_.seats().capacityOf(timed.person)) > load_;
  }

  /// Whether its end follows from its start and its days, with either person.
  [[nodiscard]] bool isPlainToCount() const {
    return shortfall_.kind == Kind::None && shortfallOf(data_, data_.forecast(), seat_).kind == Kind::None &&
           !catchesUp(timed_) && !catchesUp(data_.forecast().nodes[seat_]);
  }

  [[nodiscard]] std::string qualification() const {
    if (guess_) return describeGuess(data_, timed_.person, *guess_);
    const Person& taker = data_.portfolio().people[timed_.person];
    const bool hasSkill = speedOf(taker, activity_.skill) && !guessOf(taker, activity_.skill);
    return taker_ + (hasSkill ? " has the skill " + wording_.skill(activity_.skill) : " is listed as able to do it");
  }

  [[nodiscard]] std::string placeInQueue(Day was, Day is) const {
    const std::string moved =
        is == was ? "." : ": from " + wording_.date(is) + " instead of " + wording_.date(was) + ".";
    if (timed_.previous == kNone) return "first" + moved;
    const bool runsBeside = timetable_.nodes[timed_.previous].stay.leave > timed_.stay.join;
    return (runsBeside ? "beside " + name(timed_.previous) + ", which has priority"
                       : "right after " + name(timed_.previous)) +
           moved;
  }

  [[nodiscard]] std::string reordered() const {
    return taker_ + " keeps it, and does it " +
           placeInQueue(dayOf(data_.forecast().nodes[seat_].span.start), dayOf(timed_.span.start));
  }

  [[nodiscard]] std::string handedOver() const {
    std::string text = qualification() + ", can start on " + wording_.date(dayOf(timed_.span.start)) + " and needs " +
                       say::workingDays(daysOf(timed_.work));
    if (load_ != kFullTime || shortfall_.kind != Kind::None) text += " at " + loadInWords();
    if (activity_.handover > 0) text += " with the handover";

    const Day ownStart = dayOf(data_.forecast().nodes[seat_].span.start);
    if (ownStart > dayOf(timed_.span.start)) {
      text += "; " + own_ + " would start on " + wording_.date(ownStart);
      if (timed_.work != node_.work) text += " and need " + say::amount(daysOf(node_.work));
    } else if (timed_.work != node_.work) {
      text += "; " + own_ + " would need " + say::amount(daysOf(node_.work));
    }
    return text + ".";
  }

  [[nodiscard]] std::string loadInWords() const {
    return load_ == kFullTime ? "full time" : say::percent(load_) + " of full time";
  }

  /// The rest of the team: those who pass a test of their seats.
  [[nodiscard]] std::vector<PersonId> others(const auto& counts) const {
    std::vector<PersonId> people;
    for (const SeatId seat : data_.seats().of(node_.activity)) {
      if (seat != seat_ && counts(seat)) people.push_back(timetable_.nodes[seat].person);
    }
    return people;
  }
  [[nodiscard]] bool worksOn(SeatId seat) const { return shortfallOf(data_, timetable_, seat).kind != Kind::MissesIt; }

  [[nodiscard]] std::string whoStays() const {
    const std::vector<PersonId> staying = others(
        [&](SeatId seat) { return timetable_.nodes[seat].person == data_.seats()[seat].person && worksOn(seat); });
    if (staying.empty()) return "";
    return " " + wording_.people(staying) + (staying.size() == 1 ? " stays" : " stay") + " on it.";
  }

  [[nodiscard]] std::string reorderedInTeam() const {
    const Day is = firstDayOn(data_, timetable_, seat_);
    const bool missedIt = shortfallOf(data_, data_.forecast(), seat_).kind == Kind::MissesIt;
    return taker_ + " stays on it, and works on it " +
           placeInQueue(missedIt ? is : firstDayOn(data_, data_.forecast(), seat_), is);
  }

  [[nodiscard]] std::string handedOverInTeam() const {
    const std::string handover = ", with " + say::workingDays(daysOf(activity_.handover)) + " of handover";
    return qualification() + ", and takes the place of " + own_ + " from " +
           wording_.date(firstDayOn(data_, timetable_, seat_)) + (load_ == kFullTime ? "" : " at " + loadInWords()) +
           (activity_.handover > 0 ? handover : "") + "." + whoStays();
  }

  [[nodiscard]] std::string takenOff() const {
    const std::vector<PersonId> rest = others([&](SeatId seat) { return worksOn(seat); });
    const std::string why =
        timed_.person == node_.person
            ? taker_ + (shortfall_.ahead == kNone ? " gets to it too late" : " does other work first")
            : taker_ + " takes the place of " + own_ + ", but is not free before it ends";
    return "In effect, this takes " + own_ + " off it: " + why + ", and " + wording_.people(rest) +
           (rest.size() == 1 ? " finishes it alone." : " finish it.");
  }

  [[nodiscard]] std::string pace() const {
    const bool keepsIt = timed_.person == node_.person;
    if (shortfall_.kind == Kind::JoinsLate) {
      return " The work begins on " + wording_.date(dayOf(timed_.span.start)) + " without " + taker_ +
             (keepsIt ? "." : ", who has " + name(shortfall_.ahead) + " to do first.");
    }
    if (shortfall_.kind == Kind::Crowded) {
      if (keepsIt && shortfall_.ahead == timed_.previous) return " That leaves only part of the time that it needs.";
      return " Beside " + name(shortfall_.ahead) + ", " + taker_ + " has only part of the time that it needs.";
    }
    if (shortfall_.kind == Kind::PartTime && !keepsIt) {
      return " " + taker_ + " has only " + say::percent(data_.seats().capacityOf(timed_.person)) +
             " of full time to give, which slows it down.";
    }
    return catchesUp(timed_) ? " " + taker_ + " puts in more than " + say::percent(load_) + " to catch up." : "";
  }

  [[nodiscard]] std::string ending() const {
    const Day was = datesOf(data_, data_.forecast(), node_.activity).finish;
    const Day is = datesOf(data_, timetable_, node_.activity).finish;
    if (is == was) return " It still ends on " + wording_.date(is) + ".";
    return " It ends on " + wording_.date(is) + " instead of " + wording_.date(was) + ".";
  }

  const ProblemData& data_;
  const Timetable& timetable_;
  Wording wording_;
  SeatId seat_;
  const Node& node_;
  const Activity& activity_;
  const TimedNode& timed_;
  Share load_;
  Shortfall shortfall_;
  std::optional<Guess> guess_;
  std::string taker_;
  std::string own_;
};

}  // namespace

std::optional<Guess> guessBehind(const ProblemData& data, const Change& change) {
  const Activity& activity = data.activityOf(change.seat);
  if (change.to == data.seats()[change.seat].person) return std::nullopt;
  if (exactDuration(activity, change.to) != nullptr) return std::nullopt;
  return guessOf(data.portfolio().people[change.to], activity.skill);
}

std::string describeGuess(const ProblemData& data, PersonId person, const Guess& guess) {
  const Wording wording(data);
  return wording.person(person) + " " +
         (guess.evidence.empty() ? "may have the skill " + wording.skill(guess.skill) : say::words(guess.evidence));
}

std::string whyAble(const ProblemData& data, const Timetable& timetable, const Change& change) {
  return AbilityTeller(data, timetable, change.seat).tell();
}

}  // namespace unslip
