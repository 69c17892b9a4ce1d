import type { Person, Portfolio } from '../../solver/portfolio.js';
import type { ActivityRow, LateChain } from '../../solver/result.js';
import { dayOf, hull, spanOf, usualWorkdays, type Span } from '../days.js';
import { localToday } from '../format.js';
import { activityKey, namesOf } from '../names.js';
import type { PlanView } from '../view.js';
import { isGivenAway, type Bar, type Chart, type PersonGroup, type ProjectGroup } from './chart.js';

function personGroup(document: Portfolio, person: Person | null): PersonGroup {
  const group: PersonGroup = {
    kind: 'person',
    name: person ? namesOf(document).person(person.id) : 'Unassigned',
    person,
    workdays: person?.workdays ?? document.calendar?.workdays ?? usualWorkdays,
    timeOff: [],
    bars: [],
  };
  for (const { from, to } of person?.absences ?? []) {
    group.timeOff.push({ kind: 'leave', person: group, ...spanOf(from, to) });
  }
  return group;
}

function projectGroups({ document, overview, proposal }: PlanView): Map<string, ProjectGroup> {
  const names = namesOf(document);
  const proposed = new Map(proposal?.projects.map((row) => [row.project, row]));
  const lenders = new Set(proposal?.lenders.map((lender) => lender.project));
  const groups = new Map<string, ProjectGroup>();
  for (const forecast of overview.forecast.projects) {
    const project = names.findProject(forecast.project);
    if (!project) continue;
    const shown = proposed.get(project.id) ?? forecast;
    groups.set(project.id, {
      kind: 'project',
      name: names.project(project.id),
      project,
      ...spanOf(project.start, shown.finish),
      due: dayOf(shown.due),
      shown,
      forecast,
      lends: lenders.has(project.id),
      bars: [],
    });
  }
  return groups;
}

function barsOf(view: PlanView, projects: Map<string, ProjectGroup>, people: Map<string, PersonGroup>) {
  const names = namesOf(view.document);
  const proposed = new Map(view.proposal?.activities.map((row) => [activityKey(row), row]));
  const personOf = ({ assignee }: ActivityRow) => (assignee === null ? null : (people.get(assignee) ?? null));
  const bars = new Map<string, Bar>();
  for (const forecast of view.overview.forecast.activities) {
    const key = activityKey(forecast);
    const shown = proposed.get(key) ?? forecast;
    const activity = names.findActivity(forecast);
    const project = projects.get(forecast.project);
    if (!activity || !project) continue;
    const finished = activity.finished !== undefined || (activity.started !== undefined && activity.remaining === 0);
    bars.set(key, {
      kind: 'activity',
      ref: { project: forecast.project, activity: forecast.activity },
      name: names.activity(forecast),
      activity,
      project,
      person: personOf(shown),
      first: dayOf(shown.start),
      last: dayOf(shown.finish),
      state: finished ? 'finished' : shown.resumes ? 'under-way' : 'open',
      milestone: activity.duration === 0,
      resumes: shown.resumes ? dayOf(shown.resumes) : null,
      forecast: { first: dayOf(forecast.start), last: dayOf(forecast.finish), person: personOf(forecast) },
      change: null,
      onChain: false,
      onForecastChain: false,
      overrun: 0,
      startsLate: false,
    });
  }
  for (const change of view.proposal?.changes ?? []) {
    const bar = bars.get(activityKey(change));
    if (bar) bar.change = change;
  }
  return bars;
}

function markNews(document: Portfolio, bars: Map<string, Bar>, people: Map<string, PersonGroup>): void {
  for (const news of document.disruptions ?? []) {
    if (news.type === 'absence') {
      const person = people.get(news.person);
      person?.timeOff.push({ kind: news.leaving ? 'leaving' : 'absence', person, ...spanOf(news.from, news.to) });
    } else if (news.activity !== undefined) {
      const bar = bars.get(activityKey({ project: news.project, activity: news.activity }));
      if (bar && news.type === 'overrun') bar.overrun += news.days;
      else if (bar) bar.startsLate = true;
    }
  }
}

function markChains(chains: LateChain[], bars: Map<string, Bar>, mark: 'onChain' | 'onForecastChain'): Bar[][] {
  const marked = chains.map((chain) => chain.activities.flatMap((ref) => bars.get(activityKey(ref)) ?? []));
  for (const bar of marked.flat()) bar[mark] = true;
  return marked;
}

function fillGroups(bars: Iterable<Bar>, nobody: PersonGroup): void {
  for (const bar of [...bars].sort(
    (a, b) => a.forecast.first - b.forecast.first || a.forecast.last - b.forecast.last,
  )) {
    bar.project.bars.push(bar);
    bar.project.first = Math.min(bar.project.first, bar.first);
    (bar.person ?? nobody).bars.push(bar);
    if (bar.forecast.person !== bar.person) bar.forecast.person?.bars.push(bar);
  }
}

/** In the order of the proposal. Work that is handed over stands where it would have been. */
function sortQueue(group: PersonGroup): void {
  const startOf = (bar: Bar) => (isGivenAway(bar, group) ? bar.forecast : bar).first;
  group.bars.sort((a, b) => startOf(a) - startOf(b));
}

/** Those who are away come first, then those whom the proposal asks for something. */
function urgency(group: PersonGroup): number {
  return (group.timeOff.some(({ kind }) => kind !== 'leave') ? 2 : 0) + (group.bars.some((bar) => bar.change) ? 1 : 0);
}

/** From a project's start to the last of its due date and its finishes. */
export function reachOf(group: ProjectGroup): Span {
  return {
    first: Math.min(group.first, group.due),
    last: Math.max(group.last, group.due, dayOf(group.forecast.finish)),
  };
}

function build(view: PlanView): Chart {
  const { document, overview, proposal } = view;
  const people = new Map(document.people.map((person) => [person.id, personGroup(document, person)]));
  const nobody = personGroup(document, null);
  const projects = projectGroups(view);
  const bars = barsOf(view, projects, people);
  markNews(document, bars, people);
  fillGroups(bars.values(), nobody);

  const groups = [...people.values(), ...(nobody.bars.length > 0 ? [nobody] : [])];
  for (const group of groups) {
    if (group.bars.some((bar) => bar.change)) sortQueue(group);
  }
  const urgencies = new Map(groups.map((group) => [group, urgency(group)]));
  const today = overview.today === null ? [] : [spanOf(overview.today)];
  return {
    projects: [...projects.values()].sort((a, b) => b.forecast.delay - a.forecast.delay),
    people: groups.sort((a, b) => (urgencies.get(b) ?? 0) - (urgencies.get(a) ?? 0)),
    bars,
    chains: markChains((proposal ?? overview.forecast).chains, bars, 'onChain'),
    forecastChains: proposal ? markChains(overview.forecast.chains, bars, 'onForecastChain') : [],
    hasProposal: proposal !== null,
    span: hull([...[...projects.values()].map(reachOf), ...today]) ?? spanOf(localToday()),
    today: today[0]?.first ?? null,
    workdays: nobody.workdays,
    holidays: new Set(document.calendar?.holidays?.map(dayOf)),
  };
}

const charts = new WeakMap<PlanView, Chart>();

/** Built once for each view, whichever panel asks first. */
export function chartOf(view: PlanView): Chart {
  let chart = charts.get(view);
  if (!chart) charts.set(view, (chart = build(view)));
  return chart;
}
