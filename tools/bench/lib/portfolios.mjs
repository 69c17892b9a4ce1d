import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { forecast, PortfolioError } from 'unslip';
import { inRoot } from '../../scripts/lib/run.mjs';
import { generate, nameOf } from '../generate/generate.mjs';
import { portfolioText } from '../generate/text.mjs';

/** @typedef {{ name: string, file: string, text: string | Uint8Array }} Case */

/** @returns {Case} */
export function generated(recipe) {
  const name = nameOf(recipe);
  const file = inRoot('build/bench/portfolios', `${name}.json`);
  const text = portfolioText(generate(recipe));
  mkdirSync(inRoot('build/bench/portfolios'), { recursive: true });
  writeFileSync(file, text);
  return { name, file, text };
}

/** @returns {Promise<Case[]>} The portfolios among the files, or without files those of the recipes. */
export async function casesOf(files, recipes) {
  if (files === undefined) return recipes.map(generated);
  const cases = [];
  for (const file of files) {
    const name = basename(file, '.json');
    const text = readFileSync(file);
    try {
      await forecast(text);
      cases.push({ name, file, text });
    } catch (error) {
      if (!(error instanceof PortfolioError)) throw error;
      console.error(`Left out ${name}: it is not a valid portfolio.`);
    }
  }
  if (cases.length === 0) throw new Error('None of the files is a portfolio.');
  return cases;
}
