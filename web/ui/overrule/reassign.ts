import { html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import { amount, count } from '../../common/format.js';
import { namesOf, sameActivity } from '../../common/names.js';
import type { ActivityRef } from '../../common/portfolio.js';
import { seatsOf } from '../../common/seats.js';
import { problemsOf } from '../../solver/errors.js';
import type { Alternative, Change, SeatRef } from '../../solver/result.js';
import type { Rule } from '../../state/rules.js';
import { noDelayText, standingOf } from '../../state/standing.js';
import { element, valueIn } from '../kit/define.js';
import { closeDialog, modal } from '../kit/dialog.js';
import { icon } from '../kit/icons.js';
import { optionText } from '../kit/option.js';
import { Panel } from '../kit/panel.js';
import { findActivities } from './find-activities.js';

const activitiesShown = 7;
const peopleShown = 50;

/** One seat, priced on top of the proposal that was shown when the question was asked. */
interface Pricing {
  ref: ActivityRef;
  /** Who has it in the forecast. */
  from: string | undefined;
  changes: Change[];
  delay: number;
  alternatives?: Alternative[];
  error?: string;
}

function proposedFor({ ref, from, changes }: Pricing): Change | undefined {
  return changes.find((change) => sameActivity(change, ref) && change.from === from);
}

/** Picking the person who has it now asks for no change, unless a new place in their queue is the point. */
function ruleFor(change: Change, delay: number, shown: Pricing): Rule {
  const reordered = proposedFor(shown)?.to === change.from;
  const stays = change.from === change.to && !reordered && delay >= shown.delay;
  return stays ? { ...shown.ref, kind: 'leaveAlone' } : { ...change, kind: 'keep' };
}

function effect(delay: number, shown: number): TemplateResult {
  if (delay === shown) return html`<span class="badge">No difference</span>`;
  const days = count(Math.abs(delay - shown), 'day');
  return delay < shown
    ? html`<span class="badge good">${days} better</span>`
    : html`<span class="badge late">${days} worse</span>`;
}

/** Prices giving one seat to each able person: to overrule a change, or for the manager's own idea. */
@element('unslip-reassign')
export class Reassign extends Panel {
  @state() private isOpen = false;
  @state() private query = '';
  @state() private pricing: Pricing | null = null;

  /** Without an activity it first asks for one. */
  open(seat: SeatRef | null): void {
    this.isOpen = true;
    this.query = '';
    this.pricing = null;
    if (seat) void this.#price({ project: seat.project, activity: seat.activity }, seat.from);
  }

  #holdersOf(ref: ActivityRef): string[] {
    const activity = namesOf(this.context.view.document).findActivity(ref);
    return activity ? seatsOf(activity).map(({ person }) => person) : [];
  }

  #delayText(delay: number): string {
    const { document, overview } = this.context.view;
    return delay > 0
      ? `the delay is ${count(delay, 'working day')}`
      : noDelayText(standingOf(document, overview.forecast));
  }

  async #price(ref: ActivityRef, from = this.#holdersOf(ref)[0]): Promise<void> {
    const { store, view, session } = this.context;
    const { delay } = view.proposal ?? view.overview.forecast;
    const asked: Pricing = { ref, from, delay, changes: view.proposal?.changes ?? [] };
    this.pricing = asked;
    const answer = await session.alternatives(asked.changes, { ...ref, from }, store.choices).then(
      (alternatives) => ({ alternatives }),
      (error: unknown) => ({ error: problemsOf(error)[0]?.message }),
    );
    if (this.pricing === asked) this.pricing = { ...asked, ...answer };
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.isOpen) return nothing;
    const { pricing } = this;
    const close = () => (this.isOpen = false);
    const title = pricing
      ? `Who should do “${namesOf(this.context.view.document).activity(pricing.ref)}”?`
      : 'Try an idea';
    return modal(
      title,
      close,
      pricing ? html`${this.#seats(pricing)} ${this.#people(pricing)}` : this.#picker(),
      'medium',
    );
  }

  #seats({ ref, from }: Pricing): TemplateResult | typeof nothing {
    const holders = this.#holdersOf(ref);
    if (holders.length < 2) return nothing;
    const names = namesOf(this.context.view.document);
    const seat = (person: string) =>
      html`<button aria-pressed=${person === from} @click=${() => this.#price(ref, person)}>
        <bdi>${names.person(person)}</bdi>
      </button>`;
    return html`<div class="row" role="group" aria-labelledby="seats-title">
      <span id="seats-title">In place of</span>
      <div class="segmented">${holders.map(seat)}</div>
    </div>`;
  }

  #picker(): TemplateResult {
    const found = findActivities(this.context.view, this.query, activitiesShown);
    return html`<label class="field">
        <span>Which activity would you give to someone else?</span>
        <input
          type="search"
          autofocus
          placeholder="Search by activity, project or person"
          @input=${(event: Event) => (this.query = valueIn(event))}
        />
      </label>
      <div class="stack options">
        ${found.map(
          ({ project, activity, name, detail }) =>
            html`<button
              class="option"
              @click=${() => {
                this.querySelector<HTMLElement>('header button')?.focus();
                void this.#price({ project, activity });
              }}
            >
              ${optionText(name, detail)} ${icon('right')}
            </button>`,
        )}
        <p class="muted" role="status">${found.length === 0 ? 'No open work with a person matches that.' : ''}</p>
      </div>`;
  }

  #people(pricing: Pricing): TemplateResult {
    const { alternatives, changes, delay, error, from: holder } = pricing;
    if (error) return html`<p class="note late" role="alert">${error}</p>`;
    if (!alternatives) return html`<p class="muted" role="status">Working out what each person would mean…</p>`;
    const names = namesOf(this.context.view.document);
    const proposed = proposedFor(pricing);
    const role = (person: string): string =>
      person === holder ? 'has it now' : person === proposed?.to ? 'proposed' : '';
    const rank = ({ breaks, delay }: Alternative): number =>
      breaks === null && delay !== null ? delay : Number.MAX_VALUE;
    const others = this.#holdersOf(pricing.ref).filter((person) => person !== holder);
    const sorted = alternatives.filter(({ person }) => !others.includes(person)).sort((a, b) => rank(a) - rank(b));
    const now = changes.length > 0 ? 'With the proposal as shown' : 'As things stand';
    return html`<p class="muted">
        ${now}, ${this.#delayText(delay)}. Your pick becomes a rule, and the search runs again around it.
      </p>
      <ul class="plain stack options">
        ${sorted.slice(0, peopleShown).map((one) => this.#person(one, pricing, role(one.person)))}
      </ul>
      <p class="hint" ?hidden=${!sorted.some((one) => one.mendable)}>
        “Try anyway” looks for other changes that make room for your pick, so that no due date suffers.
      </p>
      <p class="hint" ?hidden=${sorted.length <= peopleShown}>The best ${peopleShown} of ${amount(sorted.length)}.</p>
      <p class="note" ?hidden=${sorted.some((one) => one.person !== holder)}>
        Nobody else can take this activity. If someone has the skill, add it under people and skills.
      </p>
      ${
        proposed && proposed.from !== proposed.to
          ? html`<footer>
              <button @click=${this.#decide({ kind: 'doNotBorrow', person: proposed.to })}>
                ${icon('ban')} Do not borrow ${names.person(proposed.to)} at all
              </button>
            </footer>`
          : nothing
      }`;
  }

  #person(one: Alternative, pricing: Pricing, role: string): TemplateResult {
    const name = namesOf(this.context.view.document).person(one.person);
    const { change, delay, breaks } = one;
    const possible = change && delay !== null && breaks === null;
    const outcome = possible ? `Then ${this.#delayText(delay)}.` : (breaks ?? '');
    // The price holds the other changes still. A search around the pick may well find others that mend the harm.
    const anyway =
      one.mendable && change && delay !== null
        ? html`<button
            class="small"
            aria-label="Try ${name} anyway"
            @click=${this.#decide(ruleFor(change, delay, pricing))}
          >
            Try anyway
          </button>`
        : nothing;
    return html`<li class="option">
      <span class="grow">
        <span
          ><strong><bdi>${name}</bdi></strong> <span class="muted">${role && `(${role})`}</span></span
        >
        <span class="hint">Needs ${count(one.days, 'day')}. ${outcome}</span>
        ${one.guess ? html`<span class="hint">${icon('question')} A guess: ${one.guess.text}</span>` : nothing}
      </span>
      ${
        possible
          ? html`${effect(delay, pricing.delay)}
              <button class="small" aria-label="Pick ${name}" @click=${this.#decide(ruleFor(change, delay, pricing))}>
                Pick
              </button>`
          : html`<span class="badge warning" ?hidden=${!breaks}>${icon('ban')} Breaks a rule</span> ${anyway}`
      }
    </li>`;
  }

  #decide(rule: Rule): (event: Event) => void {
    return (event) => {
      this.context.attempt(this.context.store.addRule(rule));
      closeDialog(event);
    };
  }
}
