import { css, html, noChange, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import { count, dateRange, isolated } from '../../common/format.js';
import { presentOf } from '../../common/progress.js';
import type { Answer } from '../../solver/questions.js';
import type { Change } from '../../solver/result.js';
import { brief } from '../../state/chart/remarks.js';
import { isReorder, type NamedChange, namedChanges, namedLenders, placeInQueue } from '../../state/handout.js';
import { hasRule, type Rule } from '../../state/rules.js';
import { element, fire } from '../kit/define.js';
import { Fold } from '../kit/fold.js';
import { icon } from '../kit/icons.js';
import { isOutdated, Panel } from '../kit/panel.js';
import { lendersNote } from './lenders.js';
import { allWorkOf, reply } from './reply.js';

const shownAtFirst = 5;

/** Who hands over to whom, and who else is on it. */
export function handover(change: NamedChange): TemplateResult {
  const names = change.stays?.map(({ name }) => isolated(name)) ?? [];
  const others = names.length > 0 ? html`<span class="small">with ${brief(names, 2)}</span>` : nothing;
  if (isReorder(change))
    return html`<span class="handover" title="Now ${placeInQueue(change)}"
      >Same person, new order: <bdi class="badge accent">${change.to}</bdi>${others}</span
    >`;
  return html`<span class="handover">
    <bdi class="badge"><span class="visually-hidden">from </span>${change.from}</bdi>
    ${icon('arrow')}
    <span class="badge ${change.guess ? 'warning guessed' : 'accent'}">
      <span class="visually-hidden">to </span><bdi>${change.to}</bdi>
      ${change.guess ? html`<span class="small">(a guess)</span>` : nothing}
    </span>
    ${others}
  </span>`;
}

function withEvidenceMarked({ reason, guess }: NamedChange): TemplateResult {
  const evidence = guess?.text.slice(0, -1) ?? '';
  const at = reason.able.indexOf(evidence);
  return html`${reason.able.slice(0, at)}<strong>${evidence}</strong>${reason.able.slice(at + evidence.length)}`;
}

/** The shown proposal's changes as instructions, each with its reasons and the ways to overrule it. */
@element('unslip-changes')
export class Changes extends Panel {
  readonly #fold = new Fold(this, shownAtFirst, shownAtFirst + 1);

  protected override render(): unknown {
    const { store, view, readonly, attempt } = this.context;
    if (isOutdated(this.context)) return noChange;
    if (!view.proposal) return nothing;
    const size = view.proposal.changes.length;

    return html`<section
      class="card changes"
      part="card changes"
      aria-labelledby="changes-title"
      @click=${this.#ignoreIfOutdated}
    >
      <header>
        <h2 id="changes-title" tabindex="-1">${size === 1 ? 'The change' : `The ${count(size, 'change')}`}</h2>
        <button class="primary" ?hidden=${readonly} @click=${() => attempt(store.accept())}>
          ${icon('check')} Accept ${count(size, 'change')}
        </button>
      </header>
      ${guard([view, store.choices, readonly, this.#fold.open], () => this.#list())}
    </section>`;
  }

  /** An outdated card keeps the focus, so its buttons can still be pressed by key. */
  readonly #ignoreIfOutdated = {
    capture: true,
    handleEvent: (event: Event): void => {
      if (isOutdated(this.context)) event.stopPropagation();
    },
  };

  #list(): TemplateResult {
    const { view } = this.context;
    const changes = view.proposal?.changes ?? [];
    const named = namedChanges(view);

    return html`<ol class="plain divided">
        ${this.#fold.shown(named).map((change, index) => this.#item(change, changes[index], index))}
      </ol>
      ${this.#fold.button(named.length, 'change')} ${lendersNote(namedLenders(view))}`;
  }

  #item(named: NamedChange, change: Change | undefined, index: number): TemplateResult {
    const { project, activity } = named.ids;
    const show = (): void => fire(this, 'unslip-show', { kind: 'activity', project, activity });
    return html`<li class="change" part="change">
      <span class="change-number" aria-hidden="true">${index + 1}</span>
      <div class="row apart change-head">
        <h3>
          <button class="link" tabindex="-1" @click=${show}>
            <bdi>${named.activity}</bdi>
          </button>
          <span class="muted"
            ><bdi>${named.project}</bdi> ·
            ${dateRange(named.start, named.finish, presentOf(this.context.view.document))}</span
          >
        </h3>
        ${handover(named)}
      </div>
      <div class="reasons">
        <p>${named.reason.worth}</p>
        ${named.guess ? nothing : html`<p class="hint">${icon('person')} ${named.reason.able}</p>`}
        <p class="hint">${icon('clock')} ${named.reason.shifts}</p>
        ${named.guess ? this.#guess(named, index) : nothing}
      </div>
      <div
        class="row overrule"
        role="group"
        aria-label=${named.stays ? `${named.activity}, ${named.from}’s part` : named.activity}
      >
        ${change && !this.context.readonly ? this.#overrule(named, change) : nothing}
        <button class="small quiet" @click=${show}>${icon('calendar')} Show on the timeline</button>
      </div>
    </li>`;
  }

  #guess(named: NamedChange, index: number): TemplateResult {
    const { store, readonly, attempt } = this.context;
    const { project, activity, to } = named.ids;
    const give = (answer: Answer['answer'], sameKind: boolean): void => {
      // These buttons are about to vanish.
      const place = answer === 'no' ? this : this.querySelectorAll('.change')[index];
      place?.querySelector<HTMLElement>('[tabindex="-1"]')?.focus({ preventScroll: true });
      attempt(store.answer({ person: to, activities: [{ project, activity }], answer, sameKind }));
    };
    const buttons = html`<div class="row" role="group" aria-label="Could ${named.to} do “${named.activity}”?">
      <strong>Could <bdi>${named.to}</bdi> do it?</strong>
      ${reply(named.guess && allWorkOf(named.guess.skill), give)}
    </div>`;
    return html`<div class="guess warning" part="guess">
      <p class="hint">${icon('question')} <span>${withEvidenceMarked(named)}</span></p>
      ${readonly ? nothing : keyed(JSON.stringify(named.ids), buttons)}
    </div>`;
  }

  #overrule(named: NamedChange, change: Change): TemplateResult {
    const { project, activity, from } = change;
    const { store, attempt } = this.context;
    const keep: Rule = { ...change, kind: 'keep' };
    const kept = hasRule(store.choices, keep);
    const reject = (rule: Rule) => (): void => {
      // This row is about to hold another change, or to vanish.
      this.querySelector<HTMLElement>('h2')?.focus({ preventScroll: true });
      attempt(store.addRule(rule));
    };
    return html` <button
        class="small"
        aria-pressed=${kept}
        title="Keep this change in every proposal"
        @click=${() => attempt(kept ? store.liftRule(keep) : store.addRule(keep))}
      >
        ${icon('pin')} ${kept ? 'Kept' : 'Keep'}
      </button>
      <button
        class="small"
        ?hidden=${isReorder(named) || !!named.guess}
        title="Search again without giving this activity to this person"
        @click=${reject({ kind: 'notPerson', project, activity, person: change.to })}
      >
        ${icon('ban')} <span>Not <bdi>${named.to}</bdi></span>
      </button>
      <button
        class="small"
        title="Search again without touching this activity${named.stays ? ', or anyone on it' : ''}"
        @click=${reject({ kind: 'leaveAlone', project, activity })}
      >
        ${icon('lock')} Leave it alone
      </button>
      <button class="small" @click=${() => fire(this, 'unslip-reassign', { project, activity, from })}>
        ${icon('people')} Someone else…
      </button>`;
  }
}

export const changesStyles = css`
  .change {
    display: grid;
    grid-template-columns: 24px minmax(0, 1fr);
    gap: 6px 12px;
    padding: 14px 0;
  }
  .change > :not(.change-number) {
    grid-column: 2;
  }
  .change-number {
    height: 24px;
    border-radius: 50%;
    background: var(--unslip-surface-muted);
    color: var(--unslip-text-muted);
    font-size: 12px;
    font-weight: 600;
    line-height: 24px;
    text-align: center;
  }
  .change-head {
    gap: 4px 16px;
  }
  .change h3 .link {
    margin-inline-end: 6px;
    color: inherit;
    font-size: 1.07em;
    font-weight: 600;
  }
  .change h3 .muted {
    display: inline-block;
    font-weight: 400;
  }
  .reasons .hint {
    display: flex;
    gap: 6px;
    margin-top: 3px;
  }
  .reasons .icon {
    margin-top: 0.18em;
  }
  .handover {
    display: inline-flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 6px;
    color: var(--unslip-text-muted);
  }
  .handover .badge {
    position: relative;
    padding: 2px 10px;
    font-size: 0.96em;
    white-space: normal;
  }
  .badge.guessed,
  .guess {
    border: 1px dashed var(--unslip-warning);
  }
  .guess {
    margin-top: 8px;
    padding: 5px 12px 8px;
    border-radius: var(--unslip-radius);
  }
  .guess .hint strong,
  .guess .icon {
    color: var(--unslip-warning);
  }
  .guess > .row {
    gap: 6px 12px;
    margin: 6px 0 2px;
  }
  .overrule {
    gap: 6px;
    margin-top: 2px;
  }
  .overrule button.quiet {
    margin-inline-start: auto;
    color: var(--unslip-accent);
  }
  .overrule button:where(:not(.quiet)) {
    border-color: var(--unslip-border);
    color: var(--unslip-text-muted);
  }
  .overrule [aria-pressed='true'] {
    border-color: var(--unslip-accent);
    background: var(--unslip-accent-soft);
    color: var(--unslip-accent);
  }
  .changes > .more {
    margin-top: 14px;
  }
`;
