import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import type { Session } from '../../solver/session.js';
import { chartOf } from '../../state/chart/build.js';
import { type Bar, type Chart, findItem, type Group, groupsAround, keyOf, subjectOf } from '../../state/chart/chart.js';
import type { PlanView, Subject } from '../../state/view.js';
import { element, fire } from '../kit/define.js';
import { baseStyles } from '../kit/styles.js';
import './legend-list.js';
import { defaultSettings, indexOf, type Outline, outlineOf, type OutlineSettings } from './outline.js';
import { type LegendEntry, legendOf } from './paint/legend.js';
import './plot.js';
import type { TimelinePlot } from './plot.js';
import type { Row } from './rows.js';
import { tools, toolStyles } from './tools.js';
import { WorkloadWatch } from './workload-watch.js';

const styles = css`
  .card {
    padding-inline: 0;
    padding-bottom: 12px;
  }
  .card > :not(unslip-timeline-plot) {
    padding-inline: 20px;
  }
  .empty {
    padding-block: 32px;
    border-block: 1px solid var(--unslip-border);
    text-align: center;
  }
  unslip-timeline-legend {
    padding-top: 12px;
  }
`;

interface Shown {
  chart: Chart;
  outline: Outline;
  legend: LegendEntry[];
  item: Bar | Group | undefined;
  workload: WorkloadWatch['byPerson'];
}

const projectIds = (view?: PlanView) => JSON.stringify(view?.document.projects.map(({ id }) => id));

/** Fires `unslip-pick` with a `Subject` when a bar, a group, a person or a project is opened. */
@element('unslip-timeline')
export class Timeline extends LitElement {
  static override styles = [baseStyles, toolStyles, styles];

  @property({ attribute: false }) view!: PlanView;
  @property({ attribute: false }) session!: Session;
  /** Setting it scrolls to it and marks it. */
  @property({ attribute: false }) selected: Subject | null = null;
  @property({ type: Boolean }) readonly = false;
  @state() private settings = defaultSettings;

  @query('unslip-timeline-plot') private plot!: TimelinePlot | null;

  #shown: Shown | null = null;
  readonly #workload = new WorkloadWatch(this);
  /** What the user has just opened here is in sight already. */
  #picked: Subject | null = null;

  showByPerson(): void {
    this.#relist({ grouping: 'person', allOpen: null });
  }

  override willUpdate(changed: PropertyValues<this>): void {
    const workload = this.#workload.byPerson;
    if (changed.size === 0 && workload === this.#shown?.workload) return;
    if (changed.has('view') && projectIds(changed.get('view')) !== projectIds(this.view)) this.#relist(defaultSettings);
    const chart = chartOf(this.view);
    const item = this.selected ? findItem(chart, this.selected) : undefined;
    const outline = () => outlineOf(chart, { ...this.settings, kept: item, workload });
    if (item && changed.has('selected') && this.selected !== this.#picked) this.#reveal(item, outline);
    const legend = chart === this.#shown?.chart ? this.#shown.legend : legendOf(chart);
    this.#shown = { chart, outline: outline(), legend, item, workload };
    if (chart.sharesTime && this.settings.grouping === 'person') void this.#workload.ask(this.session, this.view);
  }

  override render(): TemplateResult | typeof nothing {
    if (!this.#shown) return nothing;
    const { chart, outline, legend, item } = this.#shown;
    return html`
      <section class="card" part="card" aria-labelledby="title">
        <header>${this.#tools(chart, outline)}</header>
        ${outline.rows.length === 0 ? html`<p class="empty muted">${this.#whyEmpty(outline)}</p>` : nothing}
        <unslip-timeline-plot
          ?hidden=${outline.rows.length === 0}
          .chart=${chart}
          .outline=${outline}
          .selected=${item}
          .readonly=${this.readonly}
          @item-pick=${this.#pick}
          @group-toggle=${this.#toggle}
          @camera-zoom=${() => this.requestUpdate()}
        ></unslip-timeline-plot>
        <p class="error" role="alert" ?hidden=${!this.#workload.error}>
          How busy people are could not be worked out: ${this.#workload.error}
        </p>
        <unslip-timeline-legend .entries=${legend}></unslip-timeline-legend>
      </section>
    `;
  }

  override updated(changed: PropertyValues<this>): void {
    const item = this.#shown?.item;
    if (item && changed.has('selected') && this.selected !== this.#picked) void this.plot?.show(item);
  }

  #tools(chart: Chart, outline: Outline): TemplateResult {
    return tools({
      settings: this.settings,
      outline,
      activities: chart.bars.length,
      camera: this.plot?.camera,
      relist: (change) => this.#relist(change),
      openAll: (allOpen) => this.#set({ allOpen, opened: new Map() }),
      zoom: (factor) => this.#zoom(factor),
    });
  }

  #whyEmpty({ filtered }: Outline): string {
    if (this.settings.query.trim())
      return `Nothing ${filtered ? 'late or changed ' : ''}matches “${this.settings.query}”.`;
    return filtered ? 'Nothing is late or changed.' : 'There is no work yet.';
  }

  #set(change: Partial<OutlineSettings>): void {
    this.settings = { ...this.settings, ...change };
  }

  /** Another list starts from its top, with its own stretch of time. */
  #relist(change: Partial<OutlineSettings>): void {
    this.#set(change);
    if (!this.plot?.hasUpdated) return;
    this.plot.camera.follow();
    this.plot.scroller.scrollTop = 0;
  }

  /** Changes as few of the user's settings as it takes to list an item. */
  #reveal(item: Bar | Group, outline: () => Outline): void {
    const hidden = () => indexOf(outline(), item) < 0;
    if (item.kind === 'person') this.#set({ grouping: 'person' });
    else if (item.kind !== 'activity' || item.seats.length === 0) this.#set({ grouping: 'project' });
    if (this.settings.query && hidden()) this.#set({ query: '' });
    if (item.kind === 'project' || item.kind === 'person' || !hidden()) return;
    for (const group of [item.project, ...groupsAround(item)]) this.#open(group, true);
  }

  #open(group: Group, open: boolean): void {
    this.#set({ opened: new Map(this.settings.opened).set(keyOf(group), open) });
  }

  #zoom(factor: number | null): void {
    if (factor === null) this.plot?.camera.follow();
    else this.plot?.camera.zoom(factor);
    this.plot?.requestUpdate();
  }

  readonly #toggle = ({ detail: row }: CustomEvent<Row>): void => {
    if (row.kind === 'heading') this.#open(row.group, !row.open);
  };

  readonly #pick = ({ detail: item }: CustomEvent<Bar | Group>): void => {
    this.#picked = subjectOf(item);
    if (this.#picked) fire(this, 'unslip-pick', this.#picked);
  };
}
