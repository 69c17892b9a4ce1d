#include "support/rule_book_sharing.hpp"

#include <algorithm>

namespace unslip::test::book {

namespace {

long claimOf(const Booking& booking, Moment moment) {
  if (moment >= booking.ended) return 0;
  return moment < booking.overdue ? booking.claim : std::max(booking.claim, kWhole);
}

long roomOf(const Worker& worker, Moment moment) {
  long room = worker.capacity;
  for (const Booking& ahead : *worker.bookings) room -= claimOf(ahead, moment);
  return std::max(0L, room);
}

/// Room only grows when something ends, so those are the moments to try.
Moment joiningOf(const Worker& worker, Moment allowed) {
  const auto hasRoom = [&](Moment moment) {
    return roomOf(worker, moment) >= dividedUp(std::min(worker.load, worker.capacity), 2);
  };
  for (const Booking& ahead : *worker.bookings) allowed = std::max(allowed, ahead.joined);
  Moment first = hasRoom(allowed) ? allowed : kNever;
  for (const Booking& ahead : *worker.bookings) {
    if (allowed < ahead.ended && ahead.ended < first && hasRoom(ahead.ended)) first = ahead.ended;
  }
  return first;
}

void raiseClaims(const std::vector<Worker>& crew, long effort, std::vector<Booking>& seats) {
  const Moment overdue = seats.front().overdue;
  if (overdue == kNever) return;
  long atTheirLoads = 0;
  for (std::size_t at = 0; at < crew.size(); ++at) {
    atTheirLoads += crew[at].load * crew[at].diary->stepsBetween(seats[at].joined, overdue);
  }
  if (atTheirLoads >= effort) return;
  for (Booking& seat : seats) {
    if (seat.claim >= kWhole) continue;
    seat.claim = atTheirLoads == 0 ? kWhole : std::min(kWhole, dividedUp(seat.claim * effort, atTheirLoads));
  }
}

/// What the crew puts in during the step that begins at a moment, and until when every step is like it.
struct Stint {
  long effortOfAStep = 0;
  Moment until = kNever;
};

Stint stintFrom(Moment moment, const std::vector<Worker>& crew, const std::vector<Booking>& seats) {
  Stint stint{0, morningBefore(moment) + kDay};
  const auto stopAt = [&](Moment change) {
    stint.until = change > moment ? std::min(stint.until, change) : stint.until;
  };
  for (std::size_t at = 0; at < crew.size(); ++at) {
    stopAt(seats[at].joined);
    if (moment < seats[at].joined || !crew[at].diary->works(moment)) continue;
    for (const Booking& ahead : *crew[at].bookings) stopAt(ahead.ended);
    stint.effortOfAStep += std::min(claimOf(seats[at], moment), roomOf(crew[at], moment));
  }
  return stint;
}

Period spendEffort(long effort, const std::vector<Worker>& crew, const std::vector<Booking>& seats) {
  Period worked{kNever, kNever};
  for (const Booking& seat : seats) worked.end = std::min(worked.end, seat.joined);
  while (effort > 0) {
    const Stint stint = stintFrom(worked.end, crew, seats);
    long steps = stint.until - worked.end;
    if (stint.effortOfAStep > 0) {
      worked.start = std::min(worked.start, worked.end);
      steps = std::min(steps, dividedUp(effort, stint.effortOfAStep));
    }
    effort -= steps * stint.effortOfAStep;
    worked.end += steps;
  }
  return worked;
}

}  // namespace

Period workTogether(const Task& task, const std::vector<Worker>& crew, const Diary& office) {
  long effort = 0;
  std::vector<Booking> seats;
  for (const Worker& worker : crew) {
    effort += task.steps * worker.load;
    seats.push_back({joiningOf(worker, task.earliest.start), kNever, worker.load, task.overdue});
  }
  raiseClaims(crew, effort, seats);
  Period period = spendEffort(effort, crew, seats);

  if (period.end < task.earliest.end && crew.size() > 1) {
    period.end = office.finishAskedAt(task.earliest.end);
  } else if (period.end < task.earliest.end) {
    const Worker& alone = crew.front();
    period.end = alone.diary->finishAskedAt(task.earliest.end);
    const long stepsAtBest = dividedUp(effort, std::min(alone.load, alone.capacity));
    // With a raised claim they can be faster than that, and then so many steps may not fit in.
    if (stepsAtBest <= alone.diary->stepsBetween(period.start, period.end))
      period.start = alone.diary->startFor(stepsAtBest, period.end);
    seats.front().joined = period.start;
  }
  for (std::size_t at = 0; at < crew.size(); ++at) {
    seats[at].ended = period.end;
    crew[at].bookings->push_back(seats[at]);
  }
  return period;
}

Period letRun(const Task& task, const Diary& diary) {
  const auto [start, end] = task.earliest;
  if (task.steps == 0) return {std::max(start, end), std::max(start, end)};
  Moment finish = diary.stepAt(diary.stepsBefore(start) + task.steps - 1) + 1;
  if (finish < end) finish = diary.finishAskedAt(end);
  return {diary.startFor(task.steps, finish), finish};
}

}  // namespace unslip::test::book
