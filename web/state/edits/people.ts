import { namesOf } from '../../common/names.js';
import type { Activity, IsoDate, Person, Portfolio } from '../../common/portfolio.js';
import { forgetting } from './activities.js';
import { differences, idFor, orNone, patched, readyFor, withActivities, withPerson } from './document.js';
import { keepingNews } from './news.js';
import { withoutSeat } from './seats.js';

export type PersonFields = Pick<Person, 'name' | 'workdays' | 'absences' | 'capacity' | 'extraWorkdays'>;

/** A field that is given as `undefined` is taken off the person. */
export function withPersonFields(document: Portfolio, id: string, fields: PersonFields): Portfolio {
  const { capacity, extraWorkdays, ...others } = fields;
  const time = differences<PersonFields>(namesOf(document).findPerson(id) ?? {}, { capacity, extraWorkdays });
  return withPerson(readyFor(document, time), id, (person) => patched(person, { ...others, ...time }));
}

export function withNewPerson(document: Portfolio, fields: PersonFields & { name: string }): Portfolio {
  const id = idFor(fields.name, 'person', document.people);
  return withPersonFields({ ...document, people: [...document.people, { id }] }, id, fields);
}

/** Their work stays, with whoever else is on it. */
export function withoutPerson(document: Portfolio, id: string): Portfolio {
  const people = document.people.filter((person) => person.id !== id);
  const unseated = (activity: Activity): Activity => {
    if (document.version === 2) return withoutSeat(activity, id);
    return activity.assignee === id ? patched(activity, { assignee: undefined }) : activity;
  };
  const edited = withActivities({ ...document, people }, (activity) => forgetting(unseated(activity), id));
  return keepingNews(edited, (news) => news.type !== 'absence' || news.person !== id);
}

/** The days on which everyone works, whatever the weekday. */
export function withExtraWorkdays(document: Portfolio, days: IsoDate[]): Portfolio {
  const change = differences(namesOf(document).document.calendar ?? {}, { extraWorkdays: orNone(days) });
  if (!('extraWorkdays' in change)) return document;
  const ready = readyFor(document, change);
  return { ...ready, calendar: patched(ready.calendar ?? {}, change) };
}
