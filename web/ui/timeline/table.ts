/** The rows as a real table. It lies under the canvases, and is what a keyboard and a screen reader use. */
import { html, nothing, type TemplateResult } from 'lit';
import { toIso } from '../../common/days.js';
import { amount, fullDate, percent } from '../../common/format.js';
import { type Bar, type Group, hasMoved, isChangedFor, isGivenAway, peopleOf } from '../../state/chart/chart.js';
import { factsOf, staffingOf } from '../../state/chart/facts.js';
import { datesOf, remarksOn, statusOf } from '../../state/chart/remarks.js';
import { badge } from '../kit/facts-list.js';
import { icon } from '../kit/icons.js';
import type { Grouping } from './outline.js';
import { rowHeight } from './paint/scale.js';
import type { Row } from './rows.js';

/** Deeper groups are indented no further, or their names would have no room. */
const deepestIndent = 8;
/** So many stretches of a person's days are read out. */
const mostStretches = 20;

/** A plain list of activities needs no indent: their headings are bold. */
function indentOf({ group, depth }: Row): number {
  const isOutline = group.kind === 'group' || (group.kind === 'project' && group.groups.length > 0);
  return isOutline ? Math.min(depth, deepestIndent) : 0;
}

export const rowId = (index: number): string => `row-${index}`;

export function headerRow(grouping: Grouping): TemplateResult {
  return html`
    <tr role="row" aria-rowindex="1">
      <th role="columnheader" class="name">${grouping === 'project' ? 'Project' : 'Person'}</th>
      <th role="columnheader" class="aside">${grouping === 'project' ? 'Person' : 'Project'}</th>
      <th role="columnheader" class="visually-hidden">Dates and notes</th>
    </tr>
  `;
}

function markOf(bar: Bar, group: Group): TemplateResult {
  if (bar.due?.shown.delay) return html`<span class="mark late">${icon('flag')}</span>`;
  if (isChangedFor(bar, group)) return html`<span class="mark accent">${icon('arrow')}</span>`;
  if (bar.state === 'finished') return html`<span class="mark">${icon('check')}</span>`;
  if (bar.onChain) return html`<span class="mark late">${icon('alert')}</span>`;
  return html`<span class="mark"></span>`;
}

const inWords = (detail: string[]): string => detail.join(': ');

function whoIsOn(bar: Bar): TemplateResult {
  const [assignee, ...others] = peopleOf(bar);
  const first = bar.seats.find(({ change }) => change)?.holder ?? assignee;
  return html`<bdi>${first?.name}</bdi
    >${others.length > 0 ? html`<span class="others">+${amount(others.length)}</span>` : nothing}`;
}

function activityCells(bar: Bar, group: Group): TemplateResult {
  const notes = [
    isGivenAway(bar, group) ? 'Handed over' : '',
    bar.milestone ? fullDate(toIso(bar.to)) : `${fullDate(toIso(bar.from))} to ${fullDate(toIso(bar.to))}`,
    ...remarksOn(bar).map(({ text }) => text),
    hasMoved(bar) ? `If nobody acts: ${datesOf(bar.forecast)}` : '',
    bar.due ? `Due ${fullDate(bar.due.shown.due)}` : '',
    ...(peopleOf(bar).length > 1 || bar.seats.some(({ load }) => load !== 1) ? staffingOf(bar).map(inWords) : []),
  ];
  return html`
    <th role="rowheader" class="name">${markOf(bar, group)}<bdi>${bar.name}</bdi></th>
    <td role="gridcell" class="aside">
      ${group.kind === 'person' ? html`<bdi>${bar.project.name}</bdi>` : whoIsOn(bar)}
    </td>
    <td role="gridcell" class="visually-hidden">${notes.filter(Boolean).join('. ')}</td>
  `;
}

function groupCells(group: Group, open: boolean | null): TemplateResult {
  const status = statusOf(group);
  const { subtitle, details } = factsOf(group);
  return html`
    <th role="rowheader" class="name">
      <span class="mark ${open === null ? '' : 'toggle'}"
        >${open === null ? nothing : icon(open ? 'down' : 'right')}</span
      >
      <bdi>${group.name}</bdi>
    </th>
    <td role="gridcell" class="aside">${status ? badge(status) : nothing}</td>
    <td role="gridcell" class="visually-hidden">${[subtitle, ...details.map(inWords)].join('. ')}</td>
  `;
}

/** A row that carries on with the person above it. `label` is seen, and the rest is only read out. */
function furtherCells(group: Group, label: string, what: string, contents: string): TemplateResult {
  return html`
    <th role="rowheader" class="name">
      <span class="mark"></span><span aria-hidden="true">${label}</span>
      <span class="visually-hidden">${group.name}, ${what}</span>
    </th>
    <td role="gridcell" class="aside"></td>
    <td role="gridcell" class="visually-hidden">${contents}</td>
  `;
}

/** Wording dates is slow, so only those that are read out are worded. */
function firstOf<Item>(items: Item[], wording: (item: Item) => string): string {
  const more = items.length - mostStretches;
  return items.slice(0, mostStretches).map(wording).join(', ') + (more > 0 ? ` and ${amount(more)} more` : '');
}

function cellsOf(row: Row): TemplateResult {
  if (row.kind === 'activity') return activityCells(row.bar, row.group);
  if (row.kind === 'heading') return groupCells(row.group, row.open);
  if (row.kind === 'lane') {
    const work = firstOf(row.lane, (bar) => `${bar.name} ${datesOf(bar)}`);
    return furtherCells(row.group, '', 'at the same time', work);
  }
  const label = row.group.capacity === 1 ? 'How busy' : `How busy (of ${percent(row.group.capacity)})`;
  const days = firstOf(row.days, (one) => `${datesOf(one)}: ${percent(one.busy)}`);
  return furtherCells(row.group, label, label.toLowerCase(), days);
}

export function tableRow(row: Row, index: number, selected: boolean, active: boolean): TemplateResult {
  const faded = row.kind === 'busy' || (row.bar && (row.bar.state === 'finished' || isGivenAway(row.bar, row.group)));
  const kind = row.kind !== 'heading' ? row.kind : row.depth === 0 ? 'group' : 'inner-group';
  return html`
    <tr
      role="row"
      id=${rowId(index)}
      .style=${`top:${index * rowHeight}px;--indent:${indentOf(row)}`}
      class="${kind} ${faded ? 'faded' : ''} ${active ? 'active' : ''}"
      aria-rowindex=${index + 2}
      aria-level=${row.depth + 1}
      aria-expanded=${(row.kind === 'heading' ? row.open : null) ?? nothing}
      aria-selected=${selected}
    >
      ${cellsOf(row)}
    </tr>
  `;
}
