/** One page of the people-by-skills grid. It is one stop for the Tab key, and the arrows move within it. */
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { guessesOf, skillsOf } from '../../common/defaults.js';
import { amount, percent } from '../../common/format.js';
import type { Names } from '../../common/names.js';
import type { Person, SkillLevel } from '../../common/portfolio.js';
import { icon } from '../kit/icons.js';

/** In the order in which a click goes through them. The digits 0 to 3 set them too. */
export const levels = [undefined, 'low', 'medium', 'high'] as const;

/** With more, the headings stand upright, and each name lists its skills, which may be out of sight. */
const fewSkills = 8;

export interface GridActions {
  setLevel: (person: string, skill: string, level: SkillLevel | undefined) => void;
  openPerson: (person: string) => void;
  openSkill: (skill: string) => void;
  confirm: (person: string) => void;
  /** Takes a sentence on what the guess in a cell rests on, or nothing for any other cell. */
  explain: (evidence: string) => void;
}

export function meter(level: SkillLevel | undefined): TemplateResult | string {
  if (typeof level === 'number') return `×${amount(level)}`;
  return level ? html`<span class="meter ${level}"><i></i><i></i><i></i></span>` : '';
}

const steps = new Map([
  ['ArrowLeft', [0, -1]],
  ['ArrowRight', [0, 1]],
  ['ArrowUp', [-1, 0]],
  ['ArrowDown', [1, 0]],
  ['Home', [0, -Infinity]],
  ['End', [0, Infinity]],
]);

function moveFocus(event: KeyboardEvent): void {
  const [down, across] = steps.get(event.key) ?? [];
  const from = event.target as HTMLButtonElement;
  const row = from.closest('tr');
  if (down === undefined || across === undefined || !row) return;
  event.preventDefault();
  if (down !== 0) {
    const cell =
      row.closest('table')?.rows[row.rowIndex + down]?.cells[
        from.closest<HTMLTableCellElement>('td, th')?.cellIndex ?? 0
      ];
    cell?.querySelector('button')?.focus();
    return;
  }
  const buttons = [...row.querySelectorAll('button')];
  buttons[Math.max(0, Math.min(buttons.indexOf(from) + across, buttons.length - 1))]?.focus();
}

/** Makes the button with the focus, or else the first name, the grid's stop for the Tab key. */
export function keepTabStop(table: Element, focused?: EventTarget | null): void {
  const before = table.querySelector<HTMLElement>('[tabindex="0"]');
  const stop = focused instanceof HTMLElement ? focused : (before ?? table.querySelector<HTMLElement>('tbody button'));
  if (before) before.tabIndex = -1;
  if (stop) stop.tabIndex = 0;
}

function personRow(person: Person, name: string, skills: string[], actions: GridActions): TemplateResult {
  const { capacity = 1 } = person;
  const [has, guesses] = [skillsOf(person), guessesOf(person)];
  const confirm = ({ currentTarget }: Event) => {
    // The button is about to go, and the focus must not go with it.
    (currentTarget as Element).parentElement?.querySelector('button')?.focus();
    actions.confirm(person.id);
  };
  const cell = (skill: string) => {
    const level = has.get(skill);
    const guess = guesses.get(skill);
    const refused = level === undefined && !!person.cannot?.includes(skill);
    // The first click confirms a guess as it is.
    const next = guess ? level : levels[(levels.findIndex((one) => one === level) + 1) % levels.length];
    const key = ({ key }: KeyboardEvent) =>
      /^[0-3]$/.test(key) && actions.setLevel(person.id, skill, levels[Number(key)]);
    const evidence = guess?.evidence ? `${name} ${guess.evidence}.` : '';
    const label =
      `${name}, ${skill}: ${level ?? (refused ? 'cannot' : 'none')}${guess ? `, a guess. ${evidence}` : ''}`.trimEnd();
    const explain = () => actions.explain(evidence);
    return html`<td>
      <button
        class="level"
        tabindex="-1"
        title=${label}
        aria-label=${label}
        @click=${() => actions.setLevel(person.id, skill, next)}
        @keydown=${key}
        @pointerenter=${explain}
        @focus=${explain}
      >
        ${guess ? html`<span class="guessed">${meter(level)}</span>` : refused ? icon('ban') : meter(level)}
      </button>
    </td>`;
  };
  return html`<tr>
    <th scope="row">
      <div class="line apart who">
        <button
          class="link"
          tabindex="-1"
          title="Name, working days, capacity and leave"
          @click=${() => actions.openPerson(person.id)}
        >
          <bdi>${name}</bdi>
        </button>
        ${capacity === 1 ? nothing : html`<span class="badge" title="Capacity">${percent(capacity)}</span>`}
        ${
          person.skillsGuessed
            ? html`<button
                class="badge warning"
                tabindex="-1"
                title="Confirm all their guessed skills"
                aria-label="A guess: confirm the skills of ${name}"
                @click=${confirm}
              >
                A guess ${icon('check')}
              </button>`
            : nothing
        }
      </div>
      ${skills.length > fewSkills ? html`<p class="held small muted" aria-hidden="true">${[...has.keys()].join(', ') || 'No skills'}</p>` : nothing}
    </th>
    ${skills.map(cell)}
  </tr>`;
}

export function skillsGrid(people: Person[], skills: string[], names: Names, actions: GridActions): TemplateResult {
  const heading = (skill: string) =>
    html`<th scope="col">
      <button class="link" tabindex="-1" title="${skill}: rename or remove" @click=${() => actions.openSkill(skill)}>
        <bdi>${skill}</bdi>
      </button>
    </th>`;
  const focused = (event: FocusEvent) => keepTabStop(event.currentTarget as Element, event.target);
  return html`<div class="boxed grid ${skills.length > fewSkills ? 'many' : ''}">
    <table role="grid" aria-label="People by skills" @keydown=${moveFocus} @focusin=${focused}>
      <thead>
        <tr>
          <th scope="col">Person</th>
          ${skills.map(heading)}
        </tr>
      </thead>
      <tbody>
        ${people.map((person) => guard([person, skills], () => personRow(person, names.person(person.id), skills, actions)))}
      </tbody>
    </table>
  </div>`;
}
