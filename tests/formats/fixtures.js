/** Small files as other tools write them. Days count in March 2027, whose first is a Monday. */

export const march = (day) => new Date(Date.UTC(2027, 2, day)).toISOString().slice(0, 10);
export const morning = (day) => `${march(day)}T08:00:00`;
export const evening = (day) => `${march(day)}T17:00:00`;
export const hours = (count) => `PT${count}H0M0S`;

export function xml(fields) {
  const element = (name, value) => {
    if (value === undefined) return '';
    if (Array.isArray(value)) return value.map((item) => element(name, item)).join('');
    return `<${name}>${typeof value === 'object' ? `\n${xml(value)}` : value}</${name}>\n`;
  };
  return Object.entries(fields)
    .map(([name, value]) => element(name, value))
    .join('');
}

/** A task of Microsoft Project over whole days, named after its UID. Its duration is right within one week. */
export const task = (uid, from, to, more) => ({
  UID: uid,
  Name: `T${uid}`,
  OutlineLevel: 1,
  Start: morning(from),
  Finish: evening(to),
  Duration: hours(8 * (to - from + 1)),
  ...more,
});
export const link = (uid, more) => ({ PredecessorLink: { PredecessorUID: uid, Type: 1, ...more } });
export const daysOff = (from, to = from, more = {}) => ({
  TimePeriod: { FromDate: `${march(from)}T00:00:00`, ToDate: `${march(to)}T23:59:00` },
  DayWorking: 0,
  ...more,
});

const timeOf = (hour) => `${String(hour).padStart(2, '0')}:00:00`;
/** Working hours, as `[from, to]`. Without any it is a day off. */
export const shifts = (span) => ({
  DayWorking: Number(span !== undefined),
  WorkingTimes: span && { WorkingTime: { FromTime: timeOf(span[0]), ToTime: timeOf(span[1]) } },
});
/** Weekdays count from 1 for Sunday. */
export const weekOf = (days, span) => ({
  WeekDays: { WeekDay: days.map((DayType) => ({ DayType, ...shifts(span) })) },
});

/** People are numbered from 1, and `work` lists `[task, person, other fields]`. */
export function mspdi({ tasks, people = [], work = [], calendars, ...header }) {
  return `<?xml version="1.0" encoding="UTF-8"?>\n<Project xmlns="http://schemas.microsoft.com/project">\n${xml({
    Title: 'Plan',
    FinishDate: evening(1),
    ...header,
    Calendars: calendars && { Calendar: calendars },
    Tasks: { Task: tasks },
    Resources: {
      Resource: people.map((person, at) => ({
        UID: at + 1,
        ...(typeof person === 'string' ? { Name: person } : person),
      })),
    },
    Assignments: {
      Assignment: work.map(([uid, person, more], at) => ({
        UID: at + 1,
        TaskUID: uid,
        ResourceUID: person,
        Units: 1,
        ...more,
      })),
    },
  })}</Project>\n`;
}

export const ganTask = (id, day, duration, inside = '', more = '') =>
  `\n    <task id="${id}" name="T${id}" meeting="${duration === 0}" start="${march(day)}" duration="${duration}"${more}>${inside}</task>`;

/** People are numbered from 1, and `work` lists `[task, person, load]`. */
export function gan({ tasks, people = [], work = [], calendar = '', more = '' }) {
  const resources = people.map(
    (name, at) => `\n    <resource id="${at + 1}" name="${name}" function="SoftwareDevelopment:2"/>`,
  );
  const allocations = work.map(
    ([id, person, load = 100]) => `\n    <allocation task-id="${id}" resource-id="${person}" load="${load}"/>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?><project name="Plan" version="3.3">
  <!-- <task id="99"/> -->
  <calendars>${calendar}</calendars>
  <tasks>${tasks.join('')}
  </tasks>
  <resources>${resources.join('')}
  </resources>
  <allocations>${allocations.join('')}
  </allocations>${more}
</project>`;
}
