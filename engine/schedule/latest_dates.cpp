#include "schedule/latest_dates.hpp"

#include <algorithm>

namespace unslip {

namespace {

/// The latest span of so much work that starts and ends no later than `latest` does.
Span placeLatest(const Calendar& calendar, Steps work, Span latest) {
  if (work == 0) return {std::min(latest.start, latest.end), std::min(latest.start, latest.end)};
  const Steps atEnd = std::min(calendar.worked(latest.end), calendar.worked(latest.start) + work);
  return {calendar.startAt(atEnd - work), calendar.endAt(atEnd)};
}

}  // namespace

Span LatestDates::askedByFollowers(const ProblemData& data, NodeId node) const {
  Span asked{kDistantFuture, kDistantFuture};
  for (const auto& [follower, link] : data.network().followersOf(node)) {
    const Time latest = latestByLink(data.calendars(), link, link.intoFinish() ? ends_[follower] : start(follower));
    if (link.fromFinish()) {
      asked.end = std::min(asked.end, latest);
    } else if (data.network()[node].progress == Progress::Open) {
      asked.start = std::min(asked.start, latest);
    }
  }
  return asked;
}

std::vector<Time> latestStartsAtBest(const ProblemData& data) {
  const Network& network = data.network();
  const Calendars& calendars = data.calendars();
  const std::vector<NodeId>& order = data.forecast().order;
  const std::vector<Day> limits = data.deadlines().carriedInwards(data.limits());
  std::vector<Span> late(network.size());
  std::vector<Time> starts(network.size());
  for (int at = countOf(order) - 1; at >= 0; --at) {
    const NodeId id = order[at];
    const Node& node = network[id];
    if (node.lead != id) continue;
    const Time evening = morningOf(limits[node.deadline] + 1);
    Span latest{evening, evening};
    for (const auto& [follower, link] : network.followersOf(id)) {
      const Time needed = link.intoFinish() ? late[follower].end : late[follower].start;
      Time& bound = link.fromFinish() ? latest.end : latest.start;
      bound = std::min(bound, daysOfLag(calendars, link).shift(needed, -link.lag));
    }
    late[id] = node.person == kNone
                   ? placeLatest(data.calendarOf(id, kNone), node.work, latest)
                   : placeLatest(calendars.anyone(), stepsAtBest(data.seats(), id, kNone, data.leastWork(id)), latest);
  }
  for (NodeId id = 0; id < network.size(); ++id) starts[id] = late[network[id].lead].start;
  return starts;
}

std::vector<Steps> latenessIn(const ProblemData& data, const Timetable& timetable, const std::vector<Day>& lastDays) {
  const Network& network = data.network();
  const TimetableView dates(data, timetable);
  const std::vector<Day> targets = data.deadlines().carriedInwards(lastDays);
  std::vector<Steps> lateness(network.size(), kDistantPast);
  for (auto next = timetable.order.rbegin(); next != timetable.order.rend(); ++next) {
    const NodeId id = *next;
    if (network[id].isFinished() || network[id].lead != id) continue;
    const Span span = dates.span(id);
    const Time dueEvening = morningOf(targets[network[id].deadline] + 1);
    lateness[id] = std::max(lateness[id], data.calendars().portfolio().workedBetween(dueEvening, span.end));
    const auto handBack = [&](NodeId source, Time asked, Time taken) {
      lateness[source] = std::max(lateness[source], lateness[id] - dates.calendar(id).workedBetween(asked, taken));
    };
    if (isTimedBySeats(dates, id)) {
      const Time ready = dates.linkBounds(id).start;
      for (const SeatId seat : data.seats().of(id)) {
        const SeatId previous = dates.previous(seat);
        if (previous == kNone) continue;
        const Time join = dates.stay(seat).join;
        const bool crowds =
            dates.stay(previous).claim + dates.stay(seat).claim > data.seats().capacityOf(dates.person(seat));
        if (crowds) handBack(network[previous].lead, std::min(join, dates.span(previous).end), join);
        forEachInTheWay(dates, seat, ready,
                        [&](SeatId ahead, bool /*slows*/) { handBack(network[ahead].lead, join, join); });
      }
    } else if (const SeatId previous = dates.previous(id); previous != kNone) {
      handBack(previous, freeAfter(dates.span(previous)), span.start);
    }
    for (const Link& link : network.linksInto(id)) {
      handBack(link.source, askedBy(data, link, dates.span(link.source)), link.intoFinish() ? span.end : span.start);
    }
  }
  for (SeatId seat = 0; seat < data.seatCount(); ++seat) lateness[seat] = lateness[network[seat].lead];
  return lateness;
}

}  // namespace unslip
