/** Advice, for a person to read. */
import { amount, chance, count, dateRange, fullDate } from '../../common/format.js';
import { type Names, namesOf } from '../../common/names.js';
import type { Portfolio } from '../../common/portfolio.js';
import type { KeyPerson, ProjectRisk, Remedies } from '../../solver/advice.js';
import type { AdvisedLadder } from '../../solver/advise.js';
import { remedyOutcome } from '../../solver/remedy-outcome.js';
import type { Overview } from '../../solver/result.js';
import { dueRowsOf, noDelayText, standingOf } from '../../state/standing.js';
import { bullets, paragraph, section, table } from './layout.js';
import { questionLines } from './questions.js';
import { cautionLines } from './result.js';

function remedyLines({ text, options }: Remedies, noDelay: string): string[] {
  return [
    ...paragraph(text, '  '),
    ...options.flatMap((option, index) =>
      paragraph(
        `${count(option.recovers, 'day')}: ${option.text} ${remedyOutcome(option, noDelay)}`,
        `${index + 1}. `.padStart(6),
      ),
    ),
  ];
}

function riskLines(names: Names, { risk, ladder }: AdvisedLadder): string[] {
  const proposed = risk.proposals[ladder.recommended ?? 0];
  const cells = (row?: ProjectRisk): string[] => (row ? [chance(row.chance), fullDate(row.safeDate)] : []);
  const after = proposed && dueRowsOf(proposed);
  const rows = dueRowsOf({ projects: risk.forecast, deadlines: risk.deadlines }).map((row, index) => [
    names.dueInFull(row),
    ...cells(row),
    ...cells(after?.[index]),
  ]);
  const header = ['', 'Chance on time', '80% safe by', ...(proposed ? ['With the changes', '80% safe by'] : [])];
  return [
    ...table('lrrrr', [header, ...rows]),
    ...bullets(proposed?.warnings.map((warning) => warning.text) ?? []),
    ...paragraph(risk.assumption, '  '),
  ];
}

function keyPeopleLines(names: Names, people: KeyPerson[]): string[] {
  const rows = people.map(({ person, from, to, addedDelay, addedAfterChanges, changes }) => [
    names.person(person),
    dateRange(from, to),
    amount(addedDelay),
    amount(addedAfterChanges),
    changes > 0 ? `(${count(changes, 'change')})` : '',
  ]);
  if (rows.length === 0) return [];
  return [
    ...table('llrrl', [['', 'If away', 'Added delay', 'After a few changes'], ...rows]),
    ...paragraph('Each absence is ten working days, at the time when that person has least to spare.', '  '),
  ];
}

export function adviceLines(document: Portfolio, overview: Overview, advice: AdvisedLadder): string[] {
  const names = namesOf(document);
  const noDelay = noDelayText(standingOf(document, overview.forecast));
  return [
    ...paragraph(advice.ladder.verdict),
    ...questionLines(advice.questions, advice.ladder.rungs.length > 0),
    ...section('What would help beyond the best proposal', remedyLines(advice.remedies, noDelay)),
    ...section('Will it hold?', riskLines(names, advice)),
    ...section('Who can least be spared', keyPeopleLines(names, advice.keyPeople)),
    ...cautionLines(overview),
  ];
}
