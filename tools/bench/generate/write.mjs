import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { main } from '../../scripts/lib/run.mjs';
import { generate, KINDS, nameOf } from './generate.mjs';
import { portfolioText } from './text.mjs';

const USAGE = `npm run generate -- KIND... [--projects N] [--activities N] [--team N] [--most-skills N] [--cover N]
                        [--seed N] [--count N] [--out FOLDER]

KIND is one of ${KINDS.join(', ')}. It writes --count files of each, with rising seeds, to build/generated.`;

const NUMBERS = ['projects', 'activities', 'team', 'most-skills', 'cover', 'seed', 'count'];

await main(() => {
  const options = Object.fromEntries([...NUMBERS, 'out'].map((name) => [name, { type: 'string' }]));
  const { values, positionals: kinds } = parseArgs({ options, allowPositionals: true });
  if (kinds.length === 0) throw new Error(USAGE);
  const { out = 'build/generated', ...texts } = values;
  const numbers = Object.entries(texts).map(([name, text]) => [name.replace('-s', 'S'), Number(text)]);
  const { seed = 1, count = 1, ...sizes } = Object.fromEntries(numbers);
  if (!(count >= 1)) throw new Error('count must be a whole number from 1.');

  mkdirSync(out, { recursive: true });
  for (const kind of kinds) {
    for (let at = 0; at < count; at++) {
      const recipe = { kind, ...sizes, seed: seed + at };
      const file = join(out, `${nameOf(recipe)}.json`);
      writeFileSync(file, portfolioText(generate(recipe)));
      console.log(file);
    }
  }
});
