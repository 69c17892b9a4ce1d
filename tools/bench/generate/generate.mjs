import { companyPortfolio } from './company.mjs';
import { PROJECT_SIZE } from './network.mjs';
import { paper45Portfolio, paperPortfolio } from './paper.mjs';
import { Random, repeat } from './random.mjs';
import { chainPortfolio, queuePortfolio } from './shapes.mjs';

const MAKERS = {
  paper: paperPortfolio,
  'paper-45': paper45Portfolio,
  busy: companyPortfolio,
  leave: (recipe, random) => companyPortfolio({ ...recipe, leave: true }, random),
  teams: (recipe, random) => companyPortfolio({ ...recipe, leave: true, teams: true }, random),
  'all-able': (recipe, random) => companyPortfolio({ ...recipe, skillCount: 1 }, random),
  owners: (recipe, random) => companyPortfolio({ cover: 33, ...recipe }, random),
  chain: chainPortfolio,
  queue: queuePortfolio,
};

export const KINDS = Object.keys(MAKERS);
const SMALLEST_PROJECT = 8;

/**
 * @typedef {object} Recipe
 * @property {string} kind One of `KINDS`.
 * @property {number} [projects] Default: as many of about 122 activities as make up `activities`, or else 2.
 * @property {number} [activities] In all. Default: 122 a project.
 * @property {number} [team] People for each project.
 * @property {number} [mostSkills] In `paper`: the most skills that one person has.
 * @property {number} [cover] In `owners`: the percentage of the other kinds of work that each person can do too.
 * @property {number} [seed]
 */

/**
 * A random portfolio. The same recipe always gives the same one.
 *
 * @param {Recipe} recipe
 * @returns {import('../../../web/common/portfolio.js').Portfolio}
 */
export function generate({ kind, seed = 1, ...recipe }) {
  if (!KINDS.includes(kind)) throw new RangeError(`There is no kind "${kind}". Choose from ${KINDS.join(', ')}.`);
  for (const [name, value] of Object.entries({ seed, ...recipe })) {
    if (!Number.isInteger(value) || value < 1) throw new RangeError(`${name} must be a whole number from 1.`);
  }
  const activities = recipe.activities ?? (recipe.projects ?? 2) * PROJECT_SIZE;
  const projects = recipe.projects ?? Math.max(1, Math.round(activities / PROJECT_SIZE));
  if (activities < projects * SMALLEST_PROJECT) {
    throw new RangeError(`A project needs at least ${SMALLEST_PROJECT} activities.`);
  }
  const sizes = repeat(projects, (at) => Math.floor((activities + at) / projects));
  // The size is part of the seed, or else portfolios of all sizes would begin alike.
  return MAKERS[kind]({ ...recipe, activities, sizes }, new Random(seed * 100_003 + activities));
}

/** Such as `busy-6p-seed1`. */
export function nameOf({ kind, projects, activities, team, mostSkills, cover, seed = 1 }) {
  const sizes = [projects && `${projects}p`, activities && `${activities}a`];
  return [
    kind,
    ...sizes,
    team && `team${team}`,
    mostSkills && `skills${mostSkills}`,
    cover && `cover${cover}`,
    `seed${seed}`,
  ]
    .filter(Boolean)
    .join('-');
}
