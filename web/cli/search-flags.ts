import type { SearchOptions, Strategy } from '../solver/options.js';
import { MOST_WORKERS } from '../solver/search/settings.js';
import type { Flags, FlagValues } from './command.js';
import { ABOVE_ZERO, choiceFlag, numberFlag, SHARE, wholeNumber } from './flags.js';

const STRATEGIES: Strategy[] = ['auto', 'adaptive-aco', 'basic-aco', 'ga'];

/** Each flag is its option's name with hyphens. */
const NUMBERS = {
  time: ABOVE_ZERO,
  iterations: wholeNumber(1),
  seed: wholeNumber(0, 2 ** 32 - 1),
  workers: wholeNumber(1, MOST_WORKERS),
  'max-changes': wholeNumber(0),
  'freeze-days': wholeNumber(0),
  ants: wholeNumber(1),
  generations: wholeNumber(1),
  deposit: ABOVE_ZERO,
  evaporation: SHARE,
  'crossover-rate': SHARE,
  'mutation-rate': SHARE,
};
const LISTS = ['do-not-borrow', 'do-not-borrow-from'];

export const searchFlags: Flags = {
  strategy: { type: 'string' },
  'no-questions': { type: 'boolean' },
  ...Object.fromEntries(Object.keys(NUMBERS).map((name) => [name, { type: 'string' }])),
  ...Object.fromEntries(LISTS.map((name) => [name, { type: 'string', multiple: true }])),
};

export const searchHelp = `Search:
  --time SECONDS            stop after so long (default 5)
  --iterations N            stop after so much work; the same seed and workers then give the same bytes
  --seed N                  another run of the dice
  --workers N               default: one a core
  --max-changes K           propose at most K changes
  --freeze-days N           leave work alone that starts within N working days
  --do-not-borrow ID        this person takes on no work from others (may be repeated)
  --do-not-borrow-from ID   this project lends nobody (may be repeated)
  --no-questions            do not ask who else could take work over
  --strategy NAME           ${STRATEGIES.join(', ')} (default auto)

A flag replaces the rule of the same name in the file's "rules".

Settings of the strategies other than auto:
  --ants N  --generations N  --deposit X  --evaporation X  --crossover-rate X  --mutation-rate X`;

const optionName = (flag: string): string => flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

export function searchOptions(values: FlagValues): SearchOptions {
  return {
    strategy: choiceFlag(values, 'strategy', STRATEGIES),
    questions: values['no-questions'] ? false : undefined,
    ...Object.fromEntries(
      Object.entries(NUMBERS).map(([flag, rule]) => [optionName(flag), numberFlag(values, flag, rule)]),
    ),
    ...Object.fromEntries(LISTS.map((flag) => [optionName(flag), values[flag]])),
  };
}
