import { FIRST_DATE, toDate, toDay, Workdays, WORKING_WEEK } from './days.mjs';
import { randomProject } from './network.mjs';
import { repeat } from './random.mjs';
import { advanceTo, staff } from './staffing.mjs';
import { promiseDates, shareWork } from './teams.mjs';

/** This many people for each project are busy for three quarters of the time. */
const TEAM = 7;
const SKILLS = 11;
/** Working days from the first start: the last project's start, the status date, and about the end. */
const LAST_START = 25;
const TODAY = 38;
const END = 160;

const HOLIDAYS = ['2027-03-26', '2027-03-29', '2027-05-06', '2027-05-17'];

function personOf(at, skills, random) {
  const main = skills[at % skills.length];
  const others = skills.filter((skill) => skill !== main);
  const sidelines = random.sample(others, random.between(1, 2)).map((skill) => [skill, random.pick(['medium', 'low'])]);
  return { id: `e${at + 1}`, skills: { [main]: random.pick(['high', 'medium']), ...Object.fromEntries(sidelines) } };
}

/** Each can do so many in a hundred of the other kinds of work too, half of them slowly. */
function addSidelines({ people }, skills, cover, random) {
  for (const person of people) {
    for (const skill of skills) {
      if (random.chance(cover / 100)) person.skills[skill] ??= random.pick(['medium', 'low']);
    }
  }
}

function addLeave(portfolio, dateAfter, random) {
  Object.assign(portfolio, { calendar: { holidays: HOLIDAYS }, handover: 1 });
  for (const person of portfolio.people) {
    const from = random.between(TODAY, END);
    person.absences = [{ from: dateAfter(from), to: dateAfter(from + random.pick([0, 2, 4, 9])) }];
    if (random.chance(0.12)) person.workdays = WORKING_WEEK.toSpliced(random.between(0, 4), 1);
  }
}

function newsOf(underway, count, dateAfter, random) {
  return random.sample(underway, 2 * count).map(({ project, activity }, at) => {
    const days = random.between(10, 20);
    if (at % 2 === 0) return { type: 'overrun', project: project.id, activity: activity.id, days };
    return { type: 'absence', person: activity.assignee, from: dateAfter(TODAY), to: dateAfter(TODAY + days) };
  });
}

/**
 * A company whose projects share all its people, a quarter of the way in, with overruns and absences. `leave` adds
 * holidays, planned leave, short weeks and a day of handover. `teams` adds the fields of version 2. With `cover`, the
 * plan gives each person work of one kind only, which nobody else is given.
 */
export function companyPortfolio(
  { sizes, team = TEAM, skillCount = SKILLS, leave = false, teams = false, cover },
  random,
) {
  const workdays = new Workdays({});
  const dateAfter = (days) => toDate(workdays.later(toDay(FIRST_DATE), days));
  const headcount = team * sizes.length;
  const skills = repeat(cover ? headcount : Math.min(skillCount, headcount), (at) => `s${at}`);

  const projects = sizes.map((size, at) => {
    const start = dateAfter(at === 0 ? 0 : random.between(0, LAST_START));
    const workOf = (node) =>
      node === 0 || node === size - 1
        ? { duration: 0 }
        : { skill: random.pick(skills), duration: random.between(2, 12) };
    return randomProject({ id: `P${at + 1}`, start, size }, workOf, random);
  });
  const ownerOf = (at) => ({ id: `e${at + 1}`, skills: { [skills[at]]: 'medium' } });
  const people = repeat(headcount, (at) => (cover ? ownerOf(at) : personOf(at, skills, random)));
  const portfolio = { version: 1, people, projects };
  if (leave) addLeave(portfolio, dateAfter, random);
  if (teams) shareWork(portfolio, skills.length, random);
  const bookings = staff(portfolio, random);
  if (teams) promiseDates(portfolio, bookings, random);
  if (cover) addSidelines(portfolio, skills, cover, random);

  const underway = advanceTo(portfolio, bookings, toDay(dateAfter(TODAY)));
  return { ...portfolio, disruptions: newsOf(underway, Math.round(1 + sizes.length / 4), dateAfter, random) };
}
