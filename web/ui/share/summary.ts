/** The one-page summary for the printer. */
import { adoptStyles, css, html, nothing, render, type TemplateResult } from 'lit';
import { today, toIso } from '../../common/days.js';
import { count, dateRange, dueWord, fullDate, latenessInBrief } from '../../common/format.js';
import { isProject } from '../../common/names.js';
import {
  dueDatesOf,
  guessText,
  type Handout,
  isReorder,
  lenderText,
  type NamedChange,
  type NamedDue,
  seatText,
} from '../../state/handout.js';

/** So many lines of projects and changes fit a sheet of A4 or Letter beside the rest. */
const maxLines = 24;
const maxProjects = 8;
const maxLenders = 3;
/** A change takes one line bare, two with its worth, and up to five with all its reasons. */
const linesOf = { bare: 1, brief: 2, full: 5 };
type Detail = keyof typeof linesOf;

const styles = css`
  :host {
    all: initial;
    display: none;
  }
  @media print {
    :host {
      display: block;
      color: #171b26;
      font:
        9.5pt / 1.35 Inter,
        system-ui,
        sans-serif;
    }
  }
  h1 {
    margin: 0;
    font-size: 17pt;
  }
  h2 {
    margin: 13pt 0 3pt;
    font-size: 11pt;
  }
  p {
    margin: 0;
  }
  .verdict {
    margin-top: 9pt;
    padding-left: 9pt;
    border-left: 3pt solid #3b4fd8;
    font-size: 12pt;
    white-space: pre-line;
    font-weight: 600;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }
  th,
  td {
    padding: 1.6pt 6pt 1.6pt 0;
    text-align: start;
  }
  th,
  td,
  h1,
  .line {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  tbody tr:not(.reason) {
    border-top: 0.5pt solid #b9bfcb;
  }
  th,
  .muted,
  .reason {
    color: #596173;
    font-size: 8.5pt;
    font-weight: 400;
  }
  .reason p {
    max-height: 5.4em;
    overflow: hidden;
    white-space: normal;
  }
  .wide {
    width: 30%;
  }
`;

const hideTheRest = `@page { margin: 14mm; }
@media print {
  html, body { height: auto !important; background: none !important; color-scheme: light !important; }
  body { display: block !important; margin: 0 !important; padding: 0 !important; }
  body > :not([data-unslip-summary]) { display: none !important; }
}`;

function rest(total: number, shown: number, noun: string): TemplateResult | typeof nothing {
  return total > shown ? html`<p class="muted">and ${count(total - shown, `more ${noun}`)}</p>` : nothing;
}

function table(headers: string[], rows: TemplateResult[]): TemplateResult {
  return html`<table>
    <thead>
      <tr>
        ${headers.map((header, index) => html`<th class=${index === 0 ? 'wide' : ''}>${header}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows}
    </tbody>
  </table>`;
}

function cells(texts: string[]): TemplateResult {
  return html`<tr>
    ${texts.map((text) => html`<td><bdi>${text}</bdi></td>`)}
  </tr>`;
}

/** The projects, each with those of its deadlines that are missed if nobody acts. */
function dueDatesToPrint(projects: Handout['projects']): { shown: NamedDue[]; total: number } {
  const all = projects.flatMap(dueDatesOf).filter((one) => isProject(one.ref) || one.before.delay > 0);
  return { shown: all.slice(0, maxProjects), total: all.length };
}

function dueRow(item: NamedDue): TemplateResult {
  const { name, due, before, after, assumed } = item;
  const late = (delay: number) => latenessInBrief(delay, assumed);
  const date = fullDate(due) + (assumed ? ' (plan)' : '');
  return cells([
    isProject(item.ref) ? name : `› ${name}`,
    date,
    late(before.delay),
    late(after.delay),
    fullDate(after.finish),
  ]);
}

function changeRow(change: NamedChange, detail: Detail, present: Handout['present']): TemplateResult {
  const to = isReorder(change) ? 'same, new order' : change.to;
  const { worth, able, shifts } = change.reason;
  // The mark comes first, since a long name is cut off.
  const taker = change.guess ? `A guess: ${to}` : to;
  return html`${cells([change.activity, change.project, change.from, taker, dateRange(change.start, change.finish, present)])}
    <tr class="reason" ?hidden=${detail === 'bare'}>
      <td colspan="5">
        ${detail === 'full' ? html`<p>${worth} ${able} ${shifts}</p>` : `${guessText(change)} ${seatText(change)} ${worth}`}
      </td>
    </tr>`;
}

function summary({ title, verdict, projects, changes, lenders, present }: Handout): TemplateResult {
  const { shown, total } = dueDatesToPrint(projects);
  const maxChanges = maxLines - shown.length;
  const detail = (['full', 'brief'] as const).find((one) => changes.length * linesOf[one] <= maxChanges) ?? 'bare';
  return html`<h1>${title}</h1>
    <p class="muted">Printed on ${fullDate(toIso(today()))} with unslip. Days are working days.</p>
    <p class="verdict">${verdict}</p>
    <h2>Projects</h2>
    ${table(['Project', dueWord(shown.every(({ assumed }) => assumed)), 'If nobody acts', 'With this plan', 'Ends'], shown.map(dueRow))}
    ${rest(total, maxProjects, total > projects.length ? 'due date' : 'project')}
    <div ?hidden=${changes.length === 0}>
      <h2>${count(changes.length, 'change')}</h2>
      ${table(
        ['Activity', 'Project', 'From', 'To', 'When'],
        changes.slice(0, maxChanges).map((change) => changeRow(change, detail, present)),
      )}
      ${rest(changes.length, maxChanges, 'change')}
    </div>
    <div ?hidden=${lenders.length === 0}>
      <h2>What it costs other projects</h2>
      ${lenders.slice(0, maxLenders).map((lender) => html`<p class="line">${lenderText(lender)}</p>`)}
      ${rest(lenders.length, maxLenders, 'project')}
    </div>`;
}

/** Until the next print ends, the summary is all that the page prints. The host's page is then as it was. */
export function showInPrint(handout: Handout): void {
  if (document.querySelector('[data-unslip-summary]')) return;
  const sheet = document.createElement('div');
  sheet.toggleAttribute('data-unslip-summary');
  const root = sheet.attachShadow({ mode: 'open' });
  adoptStyles(root, [styles]);
  render(summary(handout), root);
  const rules = new CSSStyleSheet();
  rules.replaceSync(hideTheRest);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, rules];
  document.body.append(sheet);
  const restore = (): void => {
    sheet.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== rules);
  };
  addEventListener('afterprint', restore, { once: true });
}
