/** npm run bench [-- PART... OPTION...] */
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildProduct } from '../scripts/lib/build.mjs';
import { inParallel, inRoot, main, step } from '../scripts/lib/run.mjs';
import { NEEDS, setUp } from '../scripts/lib/setup.mjs';
import { withSection } from './lib/markdown.mjs';

// Parts import the built library, so they are loaded after the build.
const exported = (file, name) => async (options) => (await import(`./parts/${file}.mjs`))[name](options);
const script = (file) => async (options) => (await import('./parts/script.mjs')).script(file, options);

/** Each returns the Markdown of its section in docs/figures.md. */
const PARTS = {
  paper: exported('paper', 'paper'),
  sweep: exported('paper', 'sweep'),
  'cp-sat': exported('peer', 'peer'),
  imopse: exported('imopse', 'imopse'),
  speed: exported('speed', 'speed'),
  scaling: exported('scaling', 'scaling'),
  'time-limit': exported('time-limit', 'timeLimit'),
  questions: exported('questions', 'questions'),
  advice: script('tools/bench/advice.mjs'),
  page: script('tools/bench/page/run.mjs'),
  import: script('tools/bench/import.mjs'),
  size: script('tools/bench/size.mjs'),
};
const TAKE_FILES = ['paper', 'cp-sat', 'speed', 'time-limit'];

const USAGE = `npm run bench -- [PART...] [--quick] [--folder FOLDER] [--file FILE]... [--imopse FOLDER]

PART is any of ${Object.keys(PARTS).join(', ')}. Each refreshes its section of docs/figures.md.
  --quick    tiny budgets, to see that it runs
  --folder   these portfolios instead of generated ones, for ${TAKE_FILES.join(', ')}
  --file     the same for one portfolio; may be repeated. speed holds the others against the first
  --imopse   the .def files and their makespans.csv; without it that part is left out
With --quick, --folder or --file, the figures go to build/bench/figures.md instead.`;

function chosenParts(names, { files, imopse }) {
  const obstacleTo = (name) => {
    if (!Object.hasOwn(PARTS, name)) return `There is no part "${name}".`;
    if (files !== undefined && !TAKE_FILES.includes(name)) return `The part ${name} takes no --folder or --file.`;
    return name === 'imopse' && imopse === undefined ? 'The part imopse needs --imopse.' : undefined;
  };
  const obstacle = names.map(obstacleTo).find(Boolean);
  if (obstacle) throw new Error(`${obstacle}\n\n${USAGE}`);
  return names.length > 0 ? names : Object.keys(PARTS).filter((name) => !obstacleTo(name));
}

function existing(path) {
  // npm runs scripts in the project's root, wherever it was called.
  const whole = resolve(process.env.INIT_CWD ?? '.', path);
  if (!existsSync(whole)) throw new Error(`There is no ${whole}.`);
  return whole;
}

function filesOf({ file = [], folder }) {
  if (folder === undefined) return file.length > 0 ? file.map(existing) : undefined;
  const names = readdirSync(existing(folder)).filter((name) => name.endsWith('.json'));
  return [...file, ...names.sort().map((name) => join(folder, name))].map(existing);
}

function captionOf(name, { quick, files }) {
  const flags = [name === 'imopse' && '--imopse FOLDER', files && '--file FILE...', quick && '--quick'];
  const machine = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB`;
  return `\`npm run bench -- ${[name, ...flags].filter(Boolean).join(' ')}\` on ${machine}, ${type()}, Node ${process.versions.node}.`;
}

async function runPart(name, options) {
  const out = inRoot(options.quick || options.files ? 'build/bench' : 'docs');
  mkdirSync(join(out, 'images'), { recursive: true });
  const saveImage = (file, text) => {
    writeFileSync(join(out, 'images', file), text);
    return `images/${file}`;
  };
  const section = `${(await PARTS[name]({ ...options, saveImage })).trim()}\n\n${captionOf(name, options)}`;
  console.log(`\n${section}\n`);
  const page = join(out, 'figures.md');
  writeFileSync(
    page,
    withSection(readFileSync(existsSync(page) ? page : inRoot('docs/figures.md'), 'utf8'), name, section),
  );
}

await main(async () => {
  const [flag, path] = [{ type: 'boolean' }, { type: 'string' }];
  const flags = { help: flag, quick: flag, folder: path, file: { ...path, multiple: true }, imopse: path };
  const { values, positionals } = parseArgs({ options: flags, allowPositionals: true });
  if (values.help) return console.log(USAGE);
  const options = { quick: values.quick, files: filesOf(values), imopse: values.imopse && existing(values.imopse) };
  const names = chosenParts(positionals, options);
  await setUp(NEEDS.build);
  await buildProduct(['site', 'offline', 'cli', 'library']);
  // One at a time, and a part that fails does not stop the others.
  await inParallel(
    names.map((name) => () => step(`benchmark: ${name}`, () => runPart(name, options))),
    1,
  );
});
