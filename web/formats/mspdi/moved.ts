/** Whether the forecast has moved a task or an assignment of a Microsoft Project XML file. */
import { DAY } from '../../common/days.js';
import { distance, type Outcome } from '../hand-back/outcomes.js';
import type { XmlElement } from '../xml/parse.js';
import type { Clock } from './clock.js';
import { stampOf, type Stamp } from './values.js';

/** Steps by which clocks and rounding may differ. */
const SLACK = 10;

/** A task's dates in the file that goes back. */
export interface Dates {
  start?: Stamp;
  finish?: Stamp;
  moved: boolean;
}

/** An import may take in the hours before a start, so starts are compared by the day. So are fitted and finished work. */
export function hasMoved(element: XmlElement, outcome: Outcome, clock: Clock): boolean {
  const { start, end, state, isMilestone, isFitted, firstDay, lastDay } = outcome;
  const [oldStart, oldFinish] = [stampOf(element, 'Start'), stampOf(element, 'Finish')];
  if (!oldStart || !oldFinish) return false;
  if (isMilestone) return oldFinish.day !== lastDay && state !== 'finished';
  const isOff = (old: Stamp, moment: number, slack: number): boolean =>
    distance(outcome, clock.momentOf(old), moment) > slack;
  const startsLater = isFitted && state === 'open' && firstDay > oldStart.day;
  if (isOff(oldStart, start, startsLater ? SLACK : DAY)) return true;
  return isOff(oldFinish, end, state === 'finished' ? DAY : SLACK) && !(isFitted && oldFinish.day === lastDay);
}
