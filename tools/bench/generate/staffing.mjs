import { toDate, toDay, Workdays } from './days.mjs';
import { Worker } from './worker.mjs';

const SPEEDS = { high: 1.25, medium: 1, low: 0.8 };
export const LEVELS = Object.keys(SPEEDS);

/** Undefined if they lack the skill. */
export function speedOf({ skills = [] }, skill) {
  if (Array.isArray(skills)) return skills.includes(skill) ? 1 : undefined;
  return Object.hasOwn(skills, skill) ? (SPEEDS[skills[skill]] ?? skills[skill]) : undefined;
}

/** A planner weighs only so many people for one activity, which also keeps large portfolios quick to make. */
const SHORTLIST = 40;

/** Activities that are ready, the earliest first. */
class ReadyList {
  #byDay = new Map();
  #day = Infinity;

  add(job) {
    if (!this.#byDay.has(job.ready)) this.#byDay.set(job.ready, []);
    this.#byDay.get(job.ready).push(job);
    this.#day = Math.min(this.#day, job.ready);
  }

  *[Symbol.iterator]() {
    for (; this.#byDay.size > 0; this.#day++) {
      yield* this.#byDay.get(this.#day) ?? [];
      this.#byDay.delete(this.#day);
    }
  }
}

function jobsOf(project) {
  const ready = toDay(project.start);
  const jobs = new Map(
    project.activities.map((activity) => [activity.id, { activity, project, ready, followers: [] }]),
  );
  for (const job of jobs.values()) {
    job.waitingFor = job.activity.after?.length ?? 0;
    for (const id of job.activity.after ?? []) jobs.get(id).followers.push(job);
  }
  return [...jobs.values()];
}

function workersBySkill(workers) {
  const bySkill = new Map();
  for (const worker of workers) {
    for (const skill of Object.keys(worker.person.skills)) {
      if (!bySkill.has(skill)) bySkill.set(skill, []);
      bySkill.get(skill).push(worker);
    }
  }
  return bySkill;
}

function offerOf(worker, { activity, ready }) {
  const duration = Math.max(1, Math.round(activity.duration / speedOf(worker.person, activity.skill)));
  return { worker, duration, ...worker.offer(ready, duration, activity.load) };
}

/** For the seats in `with`: who would finish first, with the skill or without, and of those who would wait least. */
function matesOf({ with: seats, duration }, from, candidates) {
  const offers = candidates.map((worker) => ({
    worker,
    ...worker.offer(from, duration),
    free: worker.offer(0, 1).first,
  }));
  offers.sort((one, other) => one.last - other.last || other.free - one.free);
  return seats.slice(0, offers.length).map(({ load }, at) => ({ worker: offers[at].worker, load }));
}

/** They begin when all have room, and are all booked until the slowest has done their share. */
function book(crew, { activity, ready }) {
  const offersFrom = (day) => crew.map(({ worker, load }) => worker.offer(day, activity.duration, load));
  const together = Math.max(...offersFrom(ready).map(({ first }) => first));
  const last = Math.max(...offersFrom(together).map((offer) => offer.last));
  for (const { worker, load } of crew) worker.book(together, last, load);
  return { first: together, last };
}

/**
 * Plans as a careful manager would: in time order, each activity with a skill goes to whoever would finish it first.
 * It writes `assignee`, the people in `with` and `start`, and scales `duration`, given for medium speed, to that person's.
 * Links must be plain ids within a project.
 *
 * @param {import('../../../web/common/portfolio.js').Portfolio} portfolio
 * @param {import('./random.mjs').Random} random
 * @param {(person: object, project: object) => boolean} [belongs] Who is asked first for a project's work.
 * @returns {{ activity: object, project: object, first: number, last: number }[]} The planned days of all work.
 */
export function staff(portfolio, random, belongs = () => true) {
  const workers = portfolio.people.map((person) => new Worker(portfolio, person));
  const bySkill = workersBySkill(workers);
  const common = new Workdays(portfolio);
  const readyList = new ReadyList();
  for (const job of portfolio.projects.flatMap(jobsOf)) if (job.waitingFor === 0) readyList.add(job);

  const bookings = [];
  for (const job of readyList) {
    const { activity, project } = job;
    let first = job.ready;
    let last = job.ready - 1;
    let crew;
    if (activity.skill !== undefined) {
      const able = bySkill.get(activity.skill);
      const team = able.filter(({ person }) => belongs(person, project));
      const offers = random.sample(team.length > 0 ? team : able, SHORTLIST).map((worker) => offerOf(worker, job));
      const { worker, duration, first: from } = offers.reduce((one, other) => (other.last < one.last ? other : one));
      Object.assign(activity, { assignee: worker.person.id, duration: activity.meeting ? 1 : duration });
      crew = [{ worker, load: activity.load }];
      if (activity.with) {
        const others = workers.filter((other) => other !== worker);
        const mates = matesOf(activity, from, random.sample(others, SHORTLIST));
        activity.with = mates.map(({ worker: { person }, load }) => (load ? { person: person.id, load } : person.id));
        crew.push(...mates);
      }
    }
    if (crew && !activity.meeting) {
      ({ first, last } = book(crew, job));
    } else if (activity.duration > 0) {
      first = common.next(first);
      last = common.later(first, activity.duration - 1);
    }
    if (crew) activity.start = toDate(first);
    bookings.push({ activity, project, first, last });
    for (const follower of job.followers) {
      follower.ready = Math.max(follower.ready, last + 1);
      if (--follower.waitingFor === 0) readyList.add(follower);
    }
  }
  return bookings;
}

/** Sets the status date, with everything as planned until then. Returns the people's bookings that are under way. */
export function advanceTo(portfolio, bookings, today) {
  portfolio.statusDate = toDate(today);
  const begun = bookings.filter(({ activity, first }) => activity.duration > 0 && first < today);
  for (const { activity, first, last } of begun) {
    activity.started = toDate(first);
    if (last < today) activity.finished = toDate(last);
  }
  return begun.filter(({ activity, last }) => activity.assignee !== undefined && last >= today);
}
