import { joined, singleDays, type Span, type Week } from '../../common/days.js';
import type { XmlFields } from '../xml/write.js';
import { STANDARD_SHIFTS } from './clock.js';
import { stampText, timeText } from './values.js';

export const PROJECT_CALENDAR = 1;

/** Every calendar but the project's rests on that one. */
export function calendarOf(uid: number, name: string, week: Week | undefined, off: Span[], extra: number[]): XmlFields {
  const hours = {
    WorkingTime: STANDARD_SHIFTS.map(([from, to]) => ({ FromTime: timeText(from), ToTime: timeText(to) })),
  };
  const exception = ({ from, to }: Span, works: boolean): XmlFields => ({
    EnteredByOccurrences: 0,
    TimePeriod: { FromDate: stampText({ day: from, minute: 0 }), ToDate: stampText({ day: to, minute: 1439 }) },
    Occurrences: to - from + 1,
    Type: 1,
    DayWorking: Number(works),
    WorkingTimes: works ? hours : undefined,
  });
  const exceptions = [
    ...off.map((span) => exception(span, false)),
    ...joined(singleDays(extra)).map((span) => exception(span, true)),
  ];
  return {
    UID: uid,
    Name: name,
    IsBaseCalendar: Number(uid === PROJECT_CALENDAR),
    BaseCalendarUID: uid === PROJECT_CALENDAR ? -1 : PROJECT_CALENDAR,
    WeekDays: week && {
      WeekDay: week.map((works, weekday) => ({
        DayType: weekday + 1,
        DayWorking: Number(works),
        WorkingTimes: works ? hours : undefined,
      })),
    },
    Exceptions: exceptions.length > 0 ? { Exception: exceptions } : undefined,
  };
}
