/** How the manager's text was understood, shown while they type. */
import { html, nothing, type TemplateResult } from 'lit';
import { count } from '../../common/format.js';
import { hintsFor, placeForHint, withHint } from '../../state/team/hints.js';
import type { Member } from '../../state/team/members.js';
import { takesRest, type Team, unmatchedIn } from '../../state/team/team.js';
import {
  capacityText,
  dutiesOf,
  type Duty,
  examplesOf,
  leftText,
  meetingsText,
  someOf,
  tasksText,
} from '../../state/team/wording.js';
import { icon } from '../kit/icons.js';

type EditText = (text: string) => void;

interface Run {
  first: Member;
  last: Member;
}

const MOST_ROWS = 50;
const NUMBER = / \d+$/;

const numberOf = ({ name }: Member): number => Number(NUMBER.exec(name)?.[0]);

function dutyLine({ label, tasks, lack }: Duty): TemplateResult {
  return html`<li class="duty">
    <span class="badge ${lack ? 'warning' : 'accent'}"><bdi>${label}</bdi></span>
    ${
      lack
        ? html`<span class="small lack">${lack}</span>`
        : html`<span class="small figure">${tasksText(tasks.length)}</span>
            <span class="small muted examples">${examplesOf(tasks, 2)}</span>`
    }
  </li>`;
}

/** Numbered people of whom all is the same share a row: "Developer 1 to 8". */
function runsOf(members: Member[]): Run[] {
  const traitsOf = ({ name, isNew, capacity, does, doesNot, scope }: Member): string =>
    JSON.stringify([
      name.replace(NUMBER, ''),
      isNew,
      capacity,
      does.map(({ kind }) => kind),
      doesNot.map(({ kind }) => kind),
      scope,
    ]);
  const runs: Run[] = [];
  for (const member of members) {
    const run = runs.at(-1);
    const follows = run && numberOf(member) === numberOf(run.last) + 1;
    if (follows && member.isNew && traitsOf(member) === traitsOf(run.last)) run.last = member;
    else runs.push({ first: member, last: member });
  }
  return runs;
}

function memberRow(team: Team, { first: member, last }: Run): TemplateResult {
  const name =
    last === member
      ? member.name
      : `${member.name} ${numberOf(last) > numberOf(member) + 1 ? 'to' : 'and'} ${numberOf(last)}`;
  const standing = team.work.document.people.length === 0 ? '' : member.isNew ? ' · new' : ' · in the plan';
  return html`<li>
    <div class="who">
      <strong><bdi>${name}</bdi></strong>
      <span class="small muted">${capacityText(team, member)}${standing}</span>
    </div>
    <ul class="plain duties">
      ${dutiesOf(team, member).map(dutyLine)}
    </ul>
  </li>`;
}

export function hintRow(team: Team, text: string, edit: EditText): TemplateResult | typeof nothing {
  const [hints, place] = [hintsFor(team), placeForHint(team)];
  if (hints.length === 0) return nothing;
  if (!place)
    return html`<p class="hint">
      Work in this plan: ${hints.map((hint, at) => html`${at > 0 ? ' · ' : ''}<bdi>${hint}</bdi>`)}
    </p>`;
  const label =
    'person' in place ? html`Add for <bdi>${place.person}</bdi>:` : html`In place of “<bdi>${place.inPlaceOf}</bdi>”:`;
  return html`<div class="row hints" role="group" aria-labelledby="hints">
    <span id="hints" class="hint">${label}</span>
    ${hints.map((hint) => html`<button class="small" @click=${() => edit(withHint(text, team, hint))}><bdi>${hint}</bdi></button>`)}
  </div>`;
}

function leftNote(team: Team, text: string, edit: EditText): TemplateResult {
  const share = (): void => edit(`${text.trimEnd()}\nEveryone does the rest`.trimStart());
  return html`<div class="note warning">
    ${icon('info')}
    <div class="row grow">
      <p>${leftText(team.left)}</p>
      ${team.members.every(takesRest) ? nothing : html`<button class="small" @click=${share}>Share the rest among all</button>`}
    </div>
  </div>`;
}

export function readingOf(team: Team, text: string, edit: EditText): TemplateResult {
  const { members, problems, remarks, left } = team;
  const runs = runsOf(members);
  const notes = [...remarks, meetingsText(team)].filter(Boolean);
  return html`${problems.map(
    (problem) =>
      html`<div class="note late">
        ${icon('alert')}
        <p>${problem}</p>
      </div>`,
  )}
  ${
    members.length > 0
      ? html`<ul class="plain boxed members">
            ${runs.slice(0, MOST_ROWS).map((run) => memberRow(team, run))}
            ${runs.length > MOST_ROWS ? html`<li class="muted">and ${someOf(members.slice(members.findIndex((one) => one === runs[MOST_ROWS]?.first)).map(({ name }) => name))}</li>` : nothing}
          </ul>
          ${left.length > 0 ? leftNote(team, text, edit) : nothing}
          ${notes.length > 0 ? html`<p class="hint">${notes.join(' ')}</p>` : nothing}`
      : nothing
  }`;
}

/** For a screen reader. It changes seldom, so that typing is not drowned out. */
export function summaryOf(team: Team): string {
  const { members, problems, left, work } = team;
  if (members.length === 0) return problems.join(' ');
  const unmatched = unmatchedIn(team).length;
  return [
    `${count(members.length, 'person', 'people')} for ${tasksText(work.tasks.length - left.length)}.`,
    left.length > 0 ? `Nobody gets ${tasksText(left.length)}.` : '',
    unmatched > 0 ? `${count(unmatched, 'kind of work matches', 'kinds of work match')} no task.` : '',
    ...problems,
  ].join(' ');
}
