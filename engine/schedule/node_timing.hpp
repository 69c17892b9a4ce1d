#pragma once

#include "schedule/problem_data.hpp"
#include "schedule/seat_timing.hpp"

/// The rules of timing.hpp, applied to a node among its links and in its queue.
namespace unslip {

/// What a link of the network asks, if its source's remaining work has this span.
inline Time askedBy(const ProblemData& data, const Link& link, Span source) {
  if (isPlain(link)) return askedByPlainLink(source);
  return linkBound(data.calendars(), link, data.network().seenByLinks(link.source, source));
}

/// What a node's links ask of it, if it may start at `earliest`.
template <typename SpanOf>
Bounds boundsByLinks(const ProblemData& data, NodeId node, Time earliest, const SpanOf& spanOf) {
  Bounds bounds{earliest};
  for (const Link& link : data.network().linksInto(node))
    tighten(bounds, link, askedBy(data, link, spanOf(link.source)));
  return bounds;
}

/// Queues with their dates: a `TimetableView`, or the search's `Solution`. The span of `kNone` is `kNothingAhead`.
template <typename Dates>
concept TimedQueues = TimedSeats<Dates> && requires(const Dates& dates, NodeId node) {
  dates.data();
  dates.span(node);
  dates.linkBounds(node);
};

/// Lets the rules read a timetable.
class TimetableView {
 public:
  TimetableView(const ProblemData& data, const Timetable& timetable) : data_(data), nodes_(timetable.nodes) {}

  [[nodiscard]] const ProblemData& data() const { return data_; }
  [[nodiscard]] Span span(NodeId node) const { return node == kNone ? kNothingAhead : nodes_[node].span; }
  [[nodiscard]] const Seats& seats() const { return data_.seats(); }
  [[nodiscard]] Stay stay(SeatId seat) const { return seat == kNone ? Stay{} : nodes_[seat].stay; }
  [[nodiscard]] PersonId person(NodeId node) const { return nodes_[node].person; }
  [[nodiscard]] Steps work(NodeId node) const { return nodes_[node].work; }
  [[nodiscard]] const Calendar& calendar(NodeId node) const { return data_.calendarOf(node, nodes_[node].person); }
  [[nodiscard]] SeatId previous(NodeId node) const { return nodes_[node].previous; }
  [[nodiscard]] Bounds linkBounds(NodeId node) const {
    return boundsByLinks(data_, node, nodes_[node].earliest, [&](NodeId source) { return nodes_[source].span; });
  }

 private:
  const ProblemData& data_;
  const std::vector<TimedNode>& nodes_;
};

/// All that is asked of a node that shares no time: by its dates, its links and its queue.
Bounds boundsOf(const TimedQueues auto& dates, NodeId node) {
  return queuedBehind(dates.span(dates.previous(node)), dates.linkBounds(node));
}

/// Where such a node lands, once all that it waits for is timed.
Span placeNode(const TimedQueues auto& dates, NodeId node) {
  return place(dates.calendar(node), dates.work(node), boundsOf(dates, node));
}

}  // namespace unslip
