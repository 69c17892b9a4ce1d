import { html, nothing, svg, type TemplateResult } from 'lit';
import { toDay } from '../../common/days.js';
import { chance, dateRange, dueWord, lateness, shortDate } from '../../common/format.js';
import { dueKey, type DueRef, namesOf } from '../../common/names.js';
import type { IsoDate } from '../../common/portfolio.js';
import { presentOf } from '../../common/progress.js';
import type { ProjectRisk, Risk } from '../../solver/advice.js';
import { dueRowsOf, isAssumed } from '../../state/standing.js';
import type { PlanView } from '../../state/view.js';
import { Fold } from '../kit/fold.js';

interface Row {
  ref: DueRef;
  due: IsoDate;
  before: ProjectRisk;
  after: ProjectRisk | undefined;
}

/** A place in the picture, as a percentage, for so many days after the due date. */
type Scale = (days: number) => number;

/** The picture reaches at least so many days to either side of the due date. */
const leastReach = 7;
const margin = 2;

const daysPast = (due: IsoDate, date: IsoDate): number => toDay(date) - toDay(due);

/** All rows share it, so that their due dates line up. A project that ends very early is drawn at the edge. */
function scaleFor(rows: Row[]): Scale {
  let first = -leastReach;
  let last = leastReach;
  for (const { due, before, after = before } of rows) {
    first = Math.min(first, daysPast(due, before.range[0]) - 1, daysPast(due, after.range[0]) - 1);
    last = Math.max(last, daysPast(due, before.range[2]), daysPast(due, after.range[2]));
  }
  first = Math.max(first, -3 * last);
  return (days) => margin + ((100 - 2 * margin) * (Math.max(first, days) - first)) / (last - first);
}

/** A bar covers its days whole, so one that ends on the due date just touches the line. */
function picture(risk: ProjectRisk, due: IsoDate, scale: Scale): TemplateResult {
  const [early, , late] = risk.range;
  const from = scale(daysPast(due, early) - 1);
  return svg`<title>Most runs end ${dateRange(early, late)}</title>
    <line class="track" x1="0" x2="100%" y1="50%" y2="50%" />
    <rect x="${from}%" width="${scale(daysPast(due, late)) - from}%" y="7" height="10" rx="3" />
    <line class="due" x1="${scale(0)}%" x2="${scale(0)}%" y1="0" y2="100%" />
    <circle cx="${scale(daysPast(due, risk.safeDate))}%" cy="50%" r="4" />`;
}

function outlook(kind: 'before' | 'after', risk: ProjectRisk, due: IsoDate, scale: Scale): TemplateResult {
  return html`<div class="outlook ${kind}">
    <span class="hint">${kind === 'before' ? 'Forecast' : 'Proposal'}</span>
    <svg aria-hidden="true">${picture(risk, due, scale)}</svg>
    <span class="number">${chance(risk.chance)}<span class="visually-hidden"> chance of being on time,</span></span>
    <span class="number"><span class="visually-hidden">80% safe by </span>${shortDate(risk.safeDate)}</span>
  </div>`;
}

/** The projects and the deadlines within them, the least safe first, before and after the proposal if there is one. */
export function riskChart(view: PlanView, risk: Risk, fold: Fold): TemplateResult {
  const names = namesOf(view.document);
  const [proposal] = risk.proposals;
  const warned = new Set(proposal?.warnings.map(dueKey));
  const safety = ({ ref, before, after = before }: Row): number => after.chance - Number(warned.has(dueKey(ref)));
  const overshoot = ({ due, before, after = before }: Row): number => daysPast(due, after.safeDate);
  const forecast = dueRowsOf({ projects: risk.forecast, deadlines: risk.deadlines });
  const proposed = proposal && dueRowsOf(proposal);
  const all = dueRowsOf(view.overview.forecast)
    .flatMap((ref, at): Row[] => {
      const before = forecast[at];
      return before ? [{ ref, due: ref.due, before, after: proposed?.[at] }] : [];
    })
    .sort((a, b) => safety(a) - safety(b) || overshoot(b) - overshoot(a));
  const rows = fold.shown(all);
  const scale = scaleFor(rows);
  const assumed = rows.every(({ ref }) => isAssumed(names, ref));
  return html`<div class="chances">
    <div class="chance head hint" aria-hidden="true">
      <div class="outlook">
        <span></span>
        <svg><text x="${scale(0)}%" y="16" text-anchor="middle">${dueWord(assumed)}</text></svg>
        <span class="number">${lateness(0, assumed)}</span>
        <span class="number">80% safe</span>
      </div>
    </div>
    <ul class="plain">
      ${rows.map(
        ({ ref, due, before, after }) =>
          html`<li class="chance">
            <p>
              <strong><bdi>${names.dueInFull(ref)}</bdi></strong>
              <span class="hint"
                >${dueWord(isAssumed(names, ref))} ${dateRange(due, due, presentOf(view.document))}</span
              >
            </p>
            <div>${outlook('before', before, due, scale)} ${after ? outlook('after', after, due, scale) : nothing}</div>
          </li>`,
      )}
    </ul>
    <p class="hint">A bar shows where most runs end. Four in five end by its dot, the date that is 80% safe.</p>
  </div>`;
}
