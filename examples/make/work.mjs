// The steps of a software project. A step is [id, name, skill, least days, most days, the steps before it].

const OPENING = [
  ['scope', 'Agree the scope', 'product', 2, 4, []],
  ['architecture', 'Technical design', 'backend', 3, 5, ['scope']],
  ['environments', 'Set up environments', 'DevOps', 2, 4, ['scope']],
];

/** By kind of feature. In a name, `#` stands for the feature. */
const FEATURES = {
  web: [
    ['design', '#: design', 'design', 2, 5, []],
    ['api', '#: API', 'backend', 5, 10, []],
    ['screens', '#: screens', 'frontend', 5, 10, ['design']],
    ['wiring', '#: integration', 'frontend', 2, 4, ['api', 'screens']],
    ['test', '#: testing', 'testing', 2, 5, ['wiring']],
  ],
  mobile: [
    ['design', '#: design', 'design', 2, 4, []],
    ['api', '#: API', 'backend', 3, 7, []],
    ['ios', '#: iOS', 'iOS', 4, 9, ['design', 'api']],
    ['android', '#: Android', 'Android', 4, 9, ['design', 'api']],
    ['test', '#: testing', 'testing', 2, 4, ['ios', 'android']],
  ],
  service: [
    ['spec', '#: specification', 'product', 2, 4, []],
    ['schema', '#: schema', 'databases', 2, 5, ['spec']],
    ['service', '#: service', 'backend', 6, 12, ['schema']],
    ['deploy', '#: deployment', 'DevOps', 2, 4, ['service']],
    ['test', '#: testing', 'testing', 2, 5, ['deploy']],
  ],
  data: [
    ['model', '#: data model', 'databases', 2, 5, []],
    ['pipeline', '#: pipeline', 'data', 6, 11, ['model']],
    ['backfill', '#: backfill', 'data', 2, 5, ['pipeline']],
    ['charts', '#: charts', 'frontend', 3, 6, ['pipeline']],
    ['test', '#: validation', 'testing', 2, 4, ['backfill', 'charts']],
  ],
};

const CLOSING = [
  ['security', 'Security review', 'security', 3, 5, []],
  ['manual', 'Help pages and release notes', 'writing', 3, 5, []],
  ['regression', 'Regression test', 'testing', 3, 5, []],
  ['rollout', 'Roll out to production', 'DevOps', 2, 3, ['security', 'manual', 'regression']],
  ['launch', 'Launch', undefined, 0, 0, ['rollout']],
];

/** So many features are worked on side by side; each later one builds on an earlier one. */
const STREAMS = 3;

export const slugOf = (name) =>
  name
    .normalize('NFD')
    .toLowerCase()
    .replace(/\p{Mark}/gu, '')
    .replace(/[^a-z0-9]+/g, '-');

function activitiesOf(steps, { feature, opensAfter }, random) {
  const idOf = (step) => (feature ? `${slugOf(feature)}-${step}` : step);
  return steps.map(([step, name, skill, least, most, before]) => ({
    id: idOf(step),
    name: name.replace('#', feature),
    skill,
    duration: random.between(least, most),
    after: before.length > 0 ? before.map(idOf) : opensAfter,
  }));
}

/** A project without people. Its features are pairs of a name and a kind. */
export function projectOf({ name, start, features }, random) {
  const opening = activitiesOf(OPENING, {}, random);
  const built = [];
  for (const [feature, kind] of features) {
    const foundation = built.at(-STREAMS);
    const opensAfter = foundation ? [foundation[2].id] : ['architecture'];
    built.push(activitiesOf(FEATURES[kind], { feature, opensAfter }, random));
  }
  const closing = activitiesOf(CLOSING, { opensAfter: ['environments', ...built.map((all) => all.at(-1).id)] }, random);
  return { id: slugOf(name), name, start, activities: [...opening, ...built.flat(), ...closing] };
}
