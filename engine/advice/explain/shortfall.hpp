#pragma once

#include <cstdint>

#include "schedule/problem_data.hpp"

namespace unslip {

/// Why a seat gets less of its person than it asks for. Where nobody shares time, none does.
struct Shortfall {
  enum class Kind : std::uint8_t {
    None,
    /// The rest of the team finish before its person has put anything in.
    MissesIt,
    /// The rest of the team begin while its person is busy.
    JoinsLate,
    /// Work that is ahead in the queue runs beside it, and leaves too little.
    Crowded,
    /// Its load is more than its person's capacity.
    PartTime
  };

  Kind kind = Kind::None;
  /// The seat that is in the way, if one is.
  SeatId ahead = kNone;
};

Shortfall shortfallOf(const ProblemData& data, const Timetable& timetable, SeatId seat);

/// The first day on which a seat's person works on it, or would if it were not over by then.
Day firstDayOn(const ProblemData& data, const Timetable& timetable, SeatId seat);

}  // namespace unslip
