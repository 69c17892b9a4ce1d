import { hull, type Span, spanOf, today, toDay } from '../../common/days.js';
import { isMilestone } from '../../common/defaults.js';
import { dueKey, nameOf, namesOf } from '../../common/names.js';
import type { Activity, Portfolio } from '../../common/portfolio.js';
import { stateOf } from '../../common/progress.js';
import { peopleOn, seatsOf } from '../../common/seats.js';
import type { ActivityRow, DeadlineRow, LateChain } from '../../solver/result.js';
import { dueRowsOf, isAssumed } from '../standing.js';
import type { PlanView } from '../view.js';
import type { Bar, Chart, DueDate, PersonGroup, ProjectGroup } from './chart.js';
import { fillOutline, markDue } from './groups.js';
import { daysOffOf, handOut, inOrder, personGroup } from './people.js';

type DueOf = (forecast: DeadlineRow) => DueDate;

function dueDates({ document, proposal }: PlanView): DueOf {
  const proposed = new Map((proposal ? dueRowsOf(proposal) : []).map((row) => [dueKey(row), row]));
  return (forecast) => ({
    day: toDay(forecast.due),
    assumed: isAssumed(namesOf(document), forecast),
    shown: proposed.get(dueKey(forecast)) ?? forecast,
    forecast,
  });
}

function projectGroups({ document, overview, proposal }: PlanView, dueOf: DueOf): Map<string, ProjectGroup> {
  const names = namesOf(document);
  const lenders = new Set(proposal?.lenders.map((lender) => lender.project));
  const groups = new Map<string, ProjectGroup>();
  for (const forecast of overview.forecast.projects) {
    const project = names.findProject(forecast.project);
    if (!project) continue;
    const due = dueOf(forecast);
    groups.set(project.id, {
      kind: 'project',
      name: names.project(project.id),
      project,
      ...spanOf({ from: project.start, to: due.shown.finish }),
      due,
      missed: { shown: 0, forecast: 0 },
      lends: lenders.has(project.id),
      bars: [],
      children: [],
      groups: [],
    });
  }
  return groups;
}

type People = Map<string, PersonGroup>;

function forecastBar(row: ActivityRow, activity: Activity, project: ProjectGroup, people: People): Bar {
  const span = spanOf({ from: row.start, to: row.finish });
  const milestone = isMilestone(activity);
  const meeting = !milestone && activity.meeting === true;
  const seats: Bar['seats'] = [];
  for (const { person, load } of seatsOf(activity)) {
    const holder = people.get(person);
    if (holder) seats.push({ holder, was: holder, load, change: null });
  }
  return {
    kind: 'activity',
    ref: { project: row.project, activity: row.activity },
    name: nameOf(activity, activity.id),
    activity,
    project,
    parent: null,
    seats,
    attendees: meeting ? peopleOn(activity).flatMap(({ person }) => people.get(person) ?? []) : [],
    ...span,
    state: stateOf(activity),
    milestone,
    meeting,
    due: null,
    resumes: row.resumes ? toDay(row.resumes) : null,
    forecast: span,
    changed: false,
    onChain: false,
    onForecastChain: false,
    overrun: 0,
    startsLate: false,
  };
}

function barsOf({ document, overview, proposal }: PlanView, projects: Map<string, ProjectGroup>, people: People) {
  const names = namesOf(document);
  const bars: Bar[] = [];
  for (const row of overview.forecast.activities) {
    const project = projects.get(row.project);
    // Rows come in the file's order, which saves a look-up for each.
    const next = project?.project.activities[project.bars.length];
    const activity = next?.id === row.activity ? next : names.findActivity(row);
    if (!project || !activity) continue;
    const bar = forecastBar(row, activity, project, people);
    project.bars.push(bar);
    bars.push(bar);
  }

  const byId = new Map<string, Map<string, Bar>>();
  const barAt: Chart['barAt'] = ({ project, activity }) => {
    if (!byId.has(project))
      byId.set(project, new Map(projects.get(project)?.bars.map((bar) => [bar.ref.activity, bar])));
    return byId.get(project)?.get(activity);
  };
  for (const row of proposal?.activities ?? []) {
    const resumes = row.resumes ? toDay(row.resumes) : null;
    Object.assign(barAt(row) ?? {}, spanOf({ from: row.start, to: row.finish }), { resumes });
  }
  for (const change of proposal?.changes ?? []) {
    const bar = barAt(change);
    const seat = bar?.seats.find(({ was }) => was.person?.id === change.from);
    if (!bar || !seat) continue;
    Object.assign(seat, { holder: people.get(change.to), change });
    bar.changed = true;
  }
  return { bars, barAt };
}

function markNews(document: Portfolio, barAt: Chart['barAt'], people: People): void {
  for (const news of document.disruptions ?? []) {
    if (news.type === 'absence') {
      const person = people.get(news.person);
      person?.timeOff.push({ kind: news.leaving ? 'leaving' : 'absence', person, ...spanOf(news) });
    } else if (news.activity !== undefined) {
      const bar = barAt({ project: news.project, activity: news.activity });
      if (bar && news.type === 'overrun') bar.overrun += news.days;
      else if (bar) bar.startsLate = true;
    }
  }
}

function markChains(chains: LateChain[], barAt: Chart['barAt'], mark: 'onChain' | 'onForecastChain'): Bar[][] {
  const marked = chains.map((chain) => chain.activities.map(barAt).filter((bar) => bar !== undefined));
  for (const chain of marked) for (const bar of chain) bar[mark] = true;
  return marked;
}

function fillGroups(projects: Iterable<ProjectGroup>, nobody: PersonGroup): void {
  for (const project of projects) {
    project.bars.sort((a, b) => a.forecast.from - b.forecast.from || a.forecast.to - b.forecast.to);
    for (const bar of project.bars) {
      project.from = Math.min(project.from, bar.from);
      handOut(bar, nobody);
    }
    fillOutline(project);
  }
}

/** Returns the days of the deadlines. */
function markDeadlines(rows: DeadlineRow[], projects: Iterable<ProjectGroup>, barAt: Chart['barAt'], dueOf: DueOf) {
  const groups = new Map(
    [...projects].flatMap(({ project, groups }) =>
      groups.map((one) => [dueKey({ project: project.id, group: one.group.id }), one] as const),
    ),
  );
  return rows.map((row) => {
    const { project, activity } = row;
    const item = activity === undefined ? groups.get(dueKey(row)) : barAt({ project, activity });
    if (item) markDue(item, dueOf(row));
    return spanOf({ from: row.due });
  });
}

/** From a project's start to the last of its due date and its finishes. */
export function reachOf({ from, to, due }: ProjectGroup): Span {
  return { from: Math.min(from, due.day), to: Math.max(to, due.day, toDay(due.forecast.finish)) };
}

function build(view: PlanView): Chart {
  const { overview, proposal } = view;
  const { document } = namesOf(view.document);
  const isDayOff = daysOffOf(document);
  const people = new Map(document.people.map((person) => [person.id, personGroup(document, person, isDayOff)]));
  const nobody = personGroup(document, null, isDayOff);
  const dueOf = dueDates(view);
  const projects = projectGroups(view, dueOf);
  const { bars, barAt } = barsOf(view, projects, people);
  markNews(document, barAt, people);
  fillGroups(projects.values(), nobody);
  const deadlines = markDeadlines(overview.forecast.deadlines ?? [], projects.values(), barAt, dueOf);

  const everyone = [...people.values(), ...(nobody.bars.length > 0 ? [nobody] : [])];
  let ordered: PersonGroup[] | undefined;
  const statusDays = overview.today === null ? [] : [spanOf({ from: overview.today })];
  const reaches = [...projects.values()].map(reachOf);
  return {
    projects: [...projects.values()].sort(
      (a, b) => b.due.forecast.delay - a.due.forecast.delay || b.missed.forecast - a.missed.forecast,
    ),
    // Most views are only ever seen by project.
    get people() {
      return (ordered ??= inOrder(everyone));
    },
    timeOff: everyone.flatMap((group) => group.timeOff),
    bars,
    barAt,
    chains: markChains((proposal ?? overview.forecast).chains, barAt, 'onChain'),
    forecastChains: proposal ? markChains(overview.forecast.chains, barAt, 'onForecastChain') : [],
    hasProposal: proposal !== null,
    sharesTime: view.document.version === 2,
    span: hull([...reaches, ...deadlines, ...statusDays]) ?? { from: today(), to: today() },
    today: statusDays[0]?.from ?? null,
    isDayOff,
  };
}

const charts = new WeakMap<PlanView, Chart>();

/** Built once for each view, whichever panel asks first. */
export function chartOf(view: PlanView): Chart {
  let chart = charts.get(view);
  if (!chart) charts.set(view, (chart = build(view)));
  return chart;
}
