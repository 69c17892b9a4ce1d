/** The changes as a message and as a table. */
import { dateRange, percent } from '../../common/format.js';
import { csvText } from '../../formats/sheet/files/csv-out.js';
import { guessText, type Handout, isReorder, placeInQueue, seatText } from '../../state/handout.js';

/** Plain text, to paste into a chat or a mail. Everyone finds their own part under their name. */
export function messageByPerson({ title, verdict, changes, present }: Handout): string {
  const people = new Map<string, string[]>();
  const add = (id: string, name: string, line: string): void => {
    people.set(id, [...(people.get(id) ?? [name]), `- ${line}`]);
  };
  for (const change of changes.toSorted((a, b) => a.start.localeCompare(b.start))) {
    const what = `“${change.activity}” (${change.project})`;
    const days = dateRange(change.start, change.finish, present);
    const when = `${days}, ${placeInQueue(change)}`;
    if (isReorder(change)) add(change.ids.to, change.to, `Move ${what} to ${when}.`);
    else {
      const [theirs, yours] = change.stays
        ? [`${change.from}’s part of ${what}`, `your part of ${what}`]
        : [`${what} from ${change.from}`, what];
      const sentences = [`Take over ${theirs}: ${when}.`, seatText(change), guessText(change)];
      add(change.ids.to, change.to, sentences.filter(Boolean).join(' '));
      add(change.ids.from, change.from, `Hand ${yours} over to ${change.to}.`);
      for (const { id, name } of change.stays ?? []) {
        add(id, name, `You stay on ${what}, now with ${change.to} in place of ${change.from}: ${days}.`);
      }
    }
  }
  const parts = [...people.values()].map((lines) => lines.join('\n')).sort((a, b) => a.localeCompare(b, 'en'));
  return [`${title}: changes to the plan\n${verdict}`, ...parts].join('\n\n') + '\n';
}

export function changesCsv({ changes }: Handout): string {
  // Only shared work and guesses add columns, and at the end, so that a sheet that reads this file finds the others in place.
  const isShared = changes.some((change) => change.load !== undefined || change.stays);
  const hasGuess = changes.some((change) => change.guess);
  return csvText([
    [
      'Project',
      'Activity',
      'From',
      'To',
      'Start',
      'Finish',
      'After',
      'Why',
      'Project id',
      'Activity id',
      ...(isShared ? ['Load', 'Stays on it'] : []),
      ...(hasGuess ? ['Rests on a guess'] : []),
    ],
    ...changes.map((change) => [
      change.project,
      change.activity,
      change.from,
      change.to,
      change.start,
      change.finish,
      change.after,
      [change.reason.worth, change.reason.able, change.reason.shifts].join(' ').trim(),
      change.ids.project,
      change.ids.activity,
      ...(isShared ? [percent(change.load ?? 1), change.stays?.map(({ name }) => name).join(', ') ?? ''] : []),
      ...(hasGuess ? [change.guess?.text ?? ''] : []),
    ]),
  ]);
}
