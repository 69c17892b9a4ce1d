/** How managers say how much time someone has. */

export interface Capacity {
  share: number;
  /** What was taken for granted to get at it. */
  assumed?: string;
}

const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const A_WEEK = String.raw`\s*(?:a|per|each|/)\s*(?:week|wk)`;
const DAYS = ['one', 'two', 'three', 'four', 'five'];
const HOURS_A_WEEK = 40;

const numberIn = (text: string): number =>
  DAYS.findIndex((word) => text.startsWith(word)) + 1 || parseFloat(text.replace(',', '.'));

const FORMS: [pattern: string, read: (text: string, workdays: number) => Capacity][] = [
  [String.raw`${NUMBER}\s*(?:[%％]|per ?cent)`, (text) => ({ share: numberIn(text) / 100 })],
  [String.raw`${NUMBER}\s*fte|0[.,]\d+`, (text) => ({ share: numberIn(text) })],
  [
    String.raw`(?:${NUMBER}|${DAYS.join('|')})\s*d(?:ays?)?${A_WEEK}`,
    (text, workdays) => ({ share: numberIn(text) / workdays }),
  ],
  [
    String.raw`${NUMBER}\s*h(?:ours?|rs?)?${A_WEEK}`,
    (text) => ({ share: numberIn(text) / HOURS_A_WEEK, assumed: `A full week is taken as ${HOURS_A_WEEK} hours.` }),
  ],
  [String.raw`half(?:[ -]?time| days?| (?:of )?(?:the|his|her|their) time)|½|1/2`, () => ({ share: 0.5 })],
  ['part[ -]?time', () => ({ share: 0.5, assumed: 'Part time is taken as 50%. Type another figure if it is not.' })],
  ['full[ -]?time', () => ({ share: 1 })],
];

export const CAPACITY_PATTERN = FORMS.map(([pattern]) => pattern).join('|');

/** For text that matches the pattern. `workdays` is the length of the plan's week. */
export function capacityOf(text: string, workdays: number): Capacity | undefined {
  const form = FORMS.find(([pattern]) => new RegExp(`^(?:${pattern})$`, 'iu').test(text));
  return form?.[1](text.toLowerCase(), workdays);
}
