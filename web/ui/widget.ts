/** `<unslip-widget>`: the whole user interface. element.ts says what is public here. */
import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Portfolio } from '../common/portfolio.js';
import type { PlanFile } from '../formats/types.js';
import { configure, giveWay, warmUp } from '../solver/open.js';
import type { SearchOptions, Strategy } from '../solver/options.js';
import type { Result } from '../solver/result.js';
import { App } from '../state/app.js';
import type { OptionAttribute, UnslipWidgetElement } from './element.js';
import { element } from './kit/define.js';
import { Gestures } from './shell/gestures.js';
import './shell/shell.js';
import { shellStyles } from './shell/styles.js';

const optionNames: OptionAttribute[] = ['strategy', 'time', 'iterations', 'seed', 'workers', 'maxChanges'];

@element('unslip-widget')
export class UnslipWidget extends LitElement implements UnslipWidgetElement {
  static override styles = shellStyles;
  static override properties = { portfolio: { attribute: false, noAccessor: true } };

  @property() src?: string;
  @property({ reflect: true }) theme?: 'auto' | 'light' | 'dark';
  @property({ type: Boolean, reflect: true }) readonly = false;
  @property({ type: Boolean, reflect: true }) compact = false;
  @property({ type: Boolean, reflect: true }) fullpage = false;
  @property({ attribute: 'storage-key' }) storageKey?: string;
  @property({ attribute: 'wasm-url' }) wasmUrl?: string;
  @property({ attribute: 'worker-url' }) workerUrl?: string;

  @property({ attribute: false }) options?: SearchOptions;
  @property() strategy?: Strategy;
  @property({ type: Number }) time?: number;
  @property({ type: Number }) iterations?: number;
  @property({ type: Number }) seed?: number;
  @property({ type: Number }) workers?: number;
  @property({ type: Number, attribute: 'max-changes' }) maxChanges?: number;

  readonly #app = new App({
    changed: () => this.requestUpdate(),
    emit: (type, detail) => this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true })),
    importPlans: (files, current) => this.#importPlans(files, current),
  });
  readonly #gestures = new Gestures(this, this.#app);
  #given: { value: unknown; text: string | null; pending: boolean } | undefined;
  #hostOptions = '{}';

  constructor() {
    super();
    this.addController(this.#gestures);
  }

  get portfolio(): Portfolio | null {
    return structuredClone(this.#app.store.view?.document ?? null);
  }

  set portfolio(value: Portfolio | string | null | undefined) {
    const text = value == null ? null : typeof value === 'string' ? value : JSON.stringify(value);
    // Frameworks set a property again on each render, and hand edits back. Neither is a new portfolio.
    const isRepeat = this.#given ? value === this.#given.value && text === this.#given.text : text === null;
    const isEcho =
      !this.#given?.pending && !this.#app.loader.busy && text === JSON.stringify(this.#app.store.view?.document);
    if (isRepeat) return;
    this.#given = { value, text, pending: !isEcho };
    this.requestUpdate();
  }

  async getResult(): Promise<Result | null> {
    const { session, run } = this.#app.store;
    return session && run?.ladder ? session.result(run.ladder, run.options) : null;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // All widgets share this one listener, which holds on to none of them.
    addEventListener('scroll', giveWay, { passive: true });
    this.#app.attempt(this.#app.store.resume());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#app.store.suspend();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const { store, autosave } = this.#app;
    if (changed.has('wasmUrl') || changed.has('workerUrl')) {
      configure({ wasmUrl: this.wasmUrl ?? undefined, workerUrl: this.workerUrl ?? undefined });
    }
    if (changed.has('storageKey')) autosave.use(this.storageKey);
    if (changed.has('options') || optionNames.some((name) => changed.has(name))) this.#takeOptions();
    if (!this.hasUpdated) warmUp(store.options.workers);
    this.#takePortfolio(changed);
  }

  protected override render(): TemplateResult {
    const { readonly, compact } = this;
    const shell = { app: this.#app, readonly, compact, dragging: this.#gestures.dragging };
    return html`<unslip-shell lang="en" .shell=${shell}></unslip-shell>`;
  }

  #takeOptions(): void {
    const set = optionNames.filter((name) => this[name] != null).map((name) => [name, this[name]] as const);
    const options: SearchOptions = { ...this.options, ...Object.fromEntries(set) };
    if (JSON.stringify(options) === this.#hostOptions) return;
    this.#hostOptions = JSON.stringify(options);
    this.#app.store.options = options;
    this.#app.store.searchAgain('scratch');
  }

  #takePortfolio(changed: PropertyValues<this>): void {
    const { loader, store, attempt } = this.#app;
    const given = this.#given?.pending ? this.#given : undefined;
    if (given) given.pending = false;
    if (given?.text != null) loader.given(given.text);
    else if (changed.has('src') && this.src) loader.url(this.src);
    else if (!this.hasUpdated && this.storageKey) loader.stored();
    else if (given) {
      loader.cancel();
      attempt(store.clear());
    }
  }

  async #importPlans(files: PlanFile[], current?: Portfolio): Promise<Portfolio | null> {
    const { importPlans } = await import('./import/import.js');
    return importPlans(this.renderRoot, files, current);
  }
}
