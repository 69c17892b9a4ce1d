/** The tasks and assignments of a new Microsoft Project XML file. */
import { compact } from '../../common/collections.js';
import { DAY, latest, toDay, toDays, toIso, toSteps } from '../../common/days.js';
import type { IsoDate, Person } from '../../common/portfolio.js';
import { followsLink, type AgreedPlan, type AgreedActivity } from '../agreed-plan.js';
import { ownDetailsOf } from '../own-details.js';
import type { XmlFields } from '../xml/write.js';
import { Clock } from './clock.js';
import type { OwnFields } from './own-fields.js';
import { CONSTRAINT, durationText, LINK_TYPES, OWN_FIELDS, stampText } from './values.js';

export const clock = new Clock();
const [IN_DAYS, IN_ELAPSED_DAYS] = [7, 8];

export const startText = (moment: number): string => stampText(clock.stampOf(moment, 'start'));
const finishText = (moment: number): string => stampText(clock.stampOf(moment, 'finish'));
export const deadlineText = (date: IsoDate | undefined): string | undefined =>
  date && finishText((toDay(date) + 1) * DAY);
const minutesOf = (steps: number, elapsed = false): number => (steps / DAY) * (elapsed ? 1440 : clock.dayMinutes);
export const ownField = (kind: keyof typeof OWN_FIELDS, fields: OwnFields): XmlFields => ({
  FieldID: OWN_FIELDS[kind].id,
  Value: JSON.stringify(compact(fields)),
});

/** What the tasks of one file need to know of each other. */
export interface Context {
  plan: AgreedPlan;
  uids: Map<object, number>;
  /** Those whose queue is not simply the order of their starts. */
  needPlaces: Set<Person>;
}

interface Length {
  /** Steps. */
  done: number;
  left: number;
  /** For each seat. */
  shares: { units: number; left: number }[];
  paced?: OwnFields['paced'];
}

/**
 * Microsoft Project takes a task's finish from its work and units. Where people wait for room or catch up, it gets the
 * days that the work really takes, at the units that fill them.
 */
function lengthOf(agreed: AgreedActivity, plan: AgreedPlan): Length {
  const { activity, state, seats, resumes, end } = agreed;
  const work = state === 'finished' ? 0 : agreed.work;
  const done = state === 'open' ? 0 : Math.max(0, toSteps(activity.duration) - work);
  const plain = { done, left: work, shares: seats.map(({ load }) => ({ units: load, left: work })) };
  if (work === 0 || seats.length === 0 || activity.meeting) return plain;
  const spans = plan.calendarsOf(agreed, 'forecast').map((calendar) => calendar.between(resumes, end));
  if (spans.every((span) => span === work)) return plain;
  const loads = seats.map(({ load }) => load);
  const effort = (steps: (at: number) => number): number => loads.reduce((sum, load, at) => sum + load * steps(at), 0);
  const pace = effort(() => work) / effort((at) => spans[at] ?? 0);
  const left = latest(spans) ?? work;
  if (left === 0) return plain;
  const shares = loads.map((load, at) => ({ units: Number((load * pace).toPrecision(4)), left: spans[at] ?? 0 }));
  return { done, left, shares, paced: { written: left, days: toDays(work), loads } };
}

function datesOf({ activity, start, end, lastDay }: AgreedActivity): { Start: string; Finish: string } {
  const Finish = end > lastDay * DAY ? finishText(end) : startText(end);
  return { Start: activity.duration === 0 ? Finish : startText(start), Finish };
}

const headOf = (uid: number | undefined, name: string, path: number[]): XmlFields => ({
  UID: uid,
  ID: uid,
  Name: name,
  OutlineNumber: path.join('.') || 0,
  OutlineLevel: path.length,
});

export function taskOf(agreed: AgreedActivity, path: number[], { plan, uids, needPlaces }: Context): XmlFields {
  const { activity, state, notBefore, seats } = agreed;
  const [{ done, left, paced }, { Start, Finish }] = [lengthOf(agreed, plan), datesOf(agreed)];
  const lengthText = (steps: number): string => durationText(minutesOf(steps, activity.elapsed));
  const earliestStart = notBefore === undefined ? undefined : startText(notBefore * DAY);
  const held = state === 'open' && !followsLink(agreed, plan) ? Start : earliestStart;
  const places = seats.flatMap(({ person, place }): [string, number][] =>
    place !== undefined && needPlaces.has(person) ? [[person.id, place]] : [],
  );
  return {
    ...headOf(uids.get(agreed), activity.name ?? activity.id, path),
    Start,
    Finish,
    Duration: lengthText(done + left),
    DurationFormat: activity.elapsed ? IN_ELAPSED_DAYS : IN_DAYS,
    Resume: state === 'underway' ? startText(agreed.resumes) : undefined,
    Milestone: Number(activity.duration === 0),
    Summary: 0,
    PercentComplete: state === 'finished' ? 100 : Math.min(99, Math.round((100 * done) / (done + left || 1))),
    ActualStart: state === 'open' ? undefined : Start,
    ActualFinish: state === 'finished' ? Finish : undefined,
    ActualDuration: lengthText(done),
    RemainingDuration: lengthText(left),
    ConstraintType: held ? CONSTRAINT.startNoEarlierThan : CONSTRAINT.asSoonAsPossible,
    ConstraintDate: held,
    Deadline: deadlineText(activity.deadline),
    PredecessorLink: agreed.links.map(({ from, type, lag, elapsed }) => ({
      PredecessorUID: uids.get(from),
      Type: LINK_TYPES.indexOf(type),
      LinkLag: Math.sign(lag) * Math.ceil(minutesOf(toSteps(Math.abs(lag)), elapsed) * 10 - 1e-6),
      LagFormat: elapsed ? IN_ELAPSED_DAYS : IN_DAYS,
    })),
    ExtendedAttribute: ownField('task', {
      id: activity.id,
      skill: activity.skill,
      held: held?.slice(0, 10),
      notBefore: notBefore === undefined ? undefined : toIso(notBefore),
      meeting: activity.meeting || undefined,
      places: places.length > 0 ? places : undefined,
      paced,
      ...ownDetailsOf(activity),
    }),
  };
}

export function summaryOf(
  uid: number | undefined,
  name: string,
  path: number[],
  { start, end }: { start: number; end: number },
  plan: AgreedPlan,
): XmlFields {
  return {
    ...headOf(uid, name, path),
    Start: startText(start),
    Finish: end > start ? finishText(end) : startText(start),
    Duration: durationText(minutesOf(plan.calendar.work.between(start, end))),
    DurationFormat: IN_DAYS,
    Summary: 1,
  };
}

/** All but their own UIDs. */
export function assignmentsOf(agreed: AgreedActivity, { plan, uids }: Context): XmlFields[] {
  const [{ done, shares }, { Start, Finish }] = [lengthOf(agreed, plan), datesOf(agreed)];
  return agreed.seats.map(({ person }, at) => {
    const { units = 1, left = 0 } = shares[at] ?? {};
    const workText = (steps: number): string => durationText(minutesOf(steps) * units);
    return {
      TaskUID: uids.get(agreed),
      ResourceUID: uids.get(person),
      ActualFinish: agreed.state === 'finished' ? Finish : undefined,
      ActualStart: agreed.state === 'open' ? undefined : Start,
      ActualWork: workText(done),
      Finish,
      RemainingWork: workText(left),
      Start,
      Units: units,
      Work: workText(done + left),
    };
  });
}
