/** What a file written by unslip keeps in a custom text field, as JSON, because Microsoft Project has no field for it. */
import { toSteps } from '../../common/days.js';
import type { Abilities, ImportedProject, ImportedTask } from '../imported-plan.js';
import { amountIn, dayIn, readOwnAnswers, readOwnDetails, type OwnDetails } from '../own-details.js';
import { childrenOf, itemsOf, textOf, type XmlElement } from '../xml/parse.js';
import { OWN_FIELDS, stampOf } from './values.js';

export interface OwnFields extends OwnDetails, Abilities {
  id?: string;
  /** On the summary task of a project: its id. */
  project?: string;
  /** Its due date, if nobody has stated one. */
  plannedFinish?: string;
  skill?: string;
  /** The activity's own earliest day: its constraint may only be there to hold its place in a queue. */
  notBefore?: string;
  /** The constraint date as written, by which a later edit shows. */
  held?: string;
  meeting?: boolean;
  /** By person's id, its place in their queue, where the order of the starts does not tell. */
  places?: [person: string, place: number][];
  /** Where shared time made it slower or faster than its days: the steps that were written instead, and what is meant. */
  paced?: { written: number; days: number; loads: number[] };
}

export const isOwnFile = (root: XmlElement): boolean =>
  itemsOf(root, 'ExtendedAttributes', 'ExtendedAttribute').some(
    (field) => textOf(field, 'Alias') === OWN_FIELDS.task.alias,
  );

/** Nothing, where another tool has cut the text short or a user has typed over it. */
export function ownFieldsOf(element: XmlElement, ids = [OWN_FIELDS.task.id, OWN_FIELDS.resource.id]): OwnFields {
  const field = childrenOf(element, 'ExtendedAttribute').find((one) => ids.includes(textOf(one, 'FieldID') ?? ''));
  try {
    const fields = JSON.parse(textOf(field, 'Value') ?? '{}') as OwnFields;
    const texts = [fields.id, fields.project, fields.skill, fields.notBefore];
    return texts.every((text) => typeof (text ?? '') === 'string') ? fields : {};
  } catch {
    return {};
  }
}

export function ownPersonOf(element: XmlElement): Abilities & { id?: string } {
  const { id, skills, skillsGuessed, cannot } = ownFieldsOf(element);
  const { guesses } = ownFieldsOf(element, [OWN_FIELDS.guesses.id]);
  const isSound = Array.isArray(skills) ? skills.every((skill) => typeof skill === 'string') : skills instanceof Object;
  return { id, skills: isSound ? skills : undefined, ...readOwnAnswers({ skillsGuessed, guesses, cannot }) };
}

export function ownProjectOf(element: XmlElement, summary: ImportedTask): ImportedProject {
  const { project, weight, plannedFinish } = ownFieldsOf(element);
  const assumed = summary.deadline === undefined ? dayIn(plannedFinish) : undefined;
  return {
    id: project,
    name: summary.name,
    start: summary.notBefore ?? stampOf(element, 'Start')?.day,
    deadline: summary.deadline ?? assumed,
    deadlineAssumed: assumed !== undefined || undefined,
    weight: amountIn(weight),
  };
}

/** Unless someone has changed its duration or the number of its people since. */
function restorePace(task: ImportedTask, { paced }: OwnFields): void {
  const [days, loads] = [amountIn(paced?.days), Array.isArray(paced?.loads) ? paced.loads : []];
  const left = task.started === undefined ? task.duration : task.remaining;
  if (!days || !left || toSteps(left) !== paced?.written || loads.length !== task.bookings.length) return;
  task.duration = (task.duration ?? left) - left + days;
  if (task.started !== undefined) task.remaining = days;
  task.bookings.forEach((booking, at) => (booking.units = amountIn(loads[at]) ?? booking.units));
}

export function applyOwnFields(element: XmlElement, task: ImportedTask): void {
  const fields = ownFieldsOf(element);
  const { id, skill, notBefore, held, meeting, places } = fields;
  Object.assign(task, readOwnDetails(fields), { id, skill, meeting: meeting === true });
  if (task.notBefore !== undefined && task.notBefore === dayIn(held)) task.notBefore = dayIn(notBefore);
  task.placeInQueue ??= task.start;
  const placeOf = new Map<unknown, unknown>(Array.isArray(places) ? places.filter((one) => Array.isArray(one)) : []);
  for (const booking of task.bookings) booking.placeInQueue = amountIn(placeOf.get(booking.person.id));
  restorePace(task, fields);
}
