// What the kind `teams` adds to a company, in about the proportions of real plans.
import { toDate } from './days.mjs';
import { repeat } from './random.mjs';

const PART_TIMERS_AND_POOLS = 0.14;
const CAPACITIES = [0.5, 0.6, 0.8, 0.8, 2];
const MEETINGS = 0.035;
const TEAMS = 0.175;
const PART_LOADS = 0.26;
const LOADS = [0.2, 0.333, 0.5, 0.5, 0.75];
/** Of the work at a part load. */
const CATCHING_UP = 0.5;
const HALF_TIME_SEATS = 0.3;
/** Days from a planned finish to its deadline. */
const MOST_SLACK = 7;

/** Before staffing, which gives each seat in `with` its person. */
export function shareWork(portfolio, skillCount, random) {
  portfolio.version = 2;
  // Each skill keeps a full-timer, or one part-timer would set the length of the whole plan.
  for (const person of portfolio.people.slice(skillCount)) {
    if (random.chance(PART_TIMERS_AND_POOLS)) person.capacity = random.pick(CAPACITIES);
  }
  const seats = (seatOf) => repeat(random.between(1, 2), seatOf);
  for (const activity of portfolio.projects.flatMap(({ activities }) => activities).filter(({ skill }) => skill)) {
    if (random.chance(MEETINGS)) {
      Object.assign(activity, { meeting: true, duration: 1, with: seats(() => ({})) });
      continue;
    }
    if (random.chance(PART_LOADS)) activity.load = random.pick(LOADS);
    if (random.chance(TEAMS)) activity.with = seats(() => (random.chance(HALF_TIME_SEATS) ? { load: 0.5 } : {}));
  }
}

/** After staffing: days to catch up by, three groups in each project, and deadlines for one of them and one activity. */
export function promiseDates(portfolio, bookings, random) {
  const lastDays = new Map(bookings.map(({ activity, last }) => [activity, last]));
  const lastOf = (activities) => activities.reduce((last, activity) => Math.max(last, lastDays.get(activity)), 0);
  const deadlineOf = (activities) => toDate(lastOf(activities) + random.between(0, MOST_SLACK));
  for (const project of portfolio.projects) {
    const { activities } = project;
    const groups = [{ id: 'design' }, { id: 'build' }, { id: 'test', parent: 'build' }];
    for (const [at, activity] of activities.entries()) {
      const group = groups[Math.floor((at * (groups.length + 1)) / activities.length)];
      if (group) activity.group = group.id;
      if (activity.load && random.chance(CATCHING_UP)) activity.catchUpBy = toDate(lastDays.get(activity));
    }
    groups[1].deadline = deadlineOf(activities.filter(({ group }) => group === 'build' || group === 'test'));
    // The engine's plan can end a little sooner than one in whole days.
    Object.assign(project, { groups, deadline: toDate(lastOf(activities)) });
    const promised = random.pick(activities.filter(({ skill }) => skill));
    promised.deadline = deadlineOf([promised]);
  }
}
