/** The scrolling part of the timeline. Only the rows near the screen exist, in the table and on the canvas. */
import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { giveWay } from '../../solver/open.js';
import { type Bar, type Chart, type Group, keyOf } from '../../state/chart/chart.js';
import { element, fire } from '../kit/define.js';
import { baseStyles } from '../kit/styles.js';
import { Camera } from './camera.js';
import { canvases, firstRowAt, paintCanvases, rangeFrom } from './canvases.js';
import { PlotInput } from './input.js';
import { indexOf, type Outline } from './outline.js';
import type { RowRange } from './paint/rows.js';
import { axisHeight, rowHeight } from './paint/scale.js';
import { plotStyles } from './plot-styles.js';
import type { Row } from './rows.js';
import { ScreenWatch, screenWatchStyles } from './screen-watch.js';
import { headerRow, rowId, tableRow } from './table.js';

/** Below this width there is room for one column of names only. */
const narrowWidth = 640;
/** From this width on, names get so much more room where groups indent them. */
const wideWidth = 1000;
const outlineRoom = 64;

@element('unslip-timeline-plot')
export class TimelinePlot extends LitElement {
  static override styles = [baseStyles, screenWatchStyles, plotStyles];

  @property({ attribute: false }) chart!: Chart;
  @property({ attribute: false }) outline!: Outline;
  @property({ attribute: false }) selected: Bar | Group | undefined;
  @property({ attribute: false }) readonly = false;
  /** The row that the keyboard is on. */
  @state() active = 0;
  @state() private width = 0;
  @state() private height = 0;
  @state() private firstRow = 0;

  @query('.scroller', true) scroller!: HTMLElement;

  readonly camera = new Camera();
  readonly #screen = new ScreenWatch(this);
  readonly #input = new PlotInput(this);
  // Resizing the content from inside the observer would be reported to the host page as an error.
  readonly #resizing = new ResizeObserver(() => requestAnimationFrame(this.#measure));
  #dayWidth = 0;
  #scrollLeft = 0;

  /** The width of the columns before the days. */
  get namesWidth(): number {
    const hasOutline = this.width >= wideWidth && this.chart.projects.some(({ groups }) => groups.length > 0);
    return this.#plainNamesWidth + (hasOutline ? outlineRoom : 0);
  }

  get #plainNamesWidth(): number {
    return Math.round(this.width < narrowWidth ? this.width * 0.38 : Math.min(420, Math.max(300, this.width * 0.3)));
  }

  get rowsInSight(): number {
    return Math.max(1, Math.floor((this.scroller.clientHeight - axisHeight) / rowHeight));
  }

  get #range(): RowRange {
    return rangeFrom(this.firstRow, this.height, this.outline.rows.length);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    void this.updateComplete.then(() => {
      if (!this.isConnected) return;
      this.#resizing.observe(this.scroller);
      this.#measure();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizing.disconnect();
  }

  /** Brings a row into sight, both ways, and puts the keyboard on it. */
  showRow(index: number, item?: Bar | Group): void {
    const row = this.outline.rows[index];
    if (!row) return;
    const top = index * rowHeight;
    const { scrollTop } = this.scroller;
    const room = this.scroller.clientHeight - axisHeight - rowHeight;
    if (top < scrollTop || top > scrollTop + room) {
      this.scroller.scrollTop = item ? top - room / 2 : top < scrollTop ? top : top - room;
    }
    const bar = item?.kind === 'activity' ? item : row.bar;
    if (bar) this.camera.show(bar);
    this.active = index;
    this.#scrolled();
    this.requestUpdate();
  }

  async show(item: Bar | Group): Promise<void> {
    await this.updateComplete;
    // It may only just have been given a size.
    this.#measure();
    await this.updateComplete;
    this.showRow(indexOf(this.outline, item), item);
  }

  override willUpdate(changed: PropertyValues<this>): void {
    const before = changed.get('outline')?.rows[this.active];
    if (before) {
      const group = keyOf(before.group);
      const activity = before.bar?.ref;
      const same = ({ kind, bar }: Row) =>
        kind === before.kind && bar?.ref.activity === activity?.activity && bar?.ref.project === activity?.project;
      this.active = Math.max(
        0,
        this.outline.rows.findIndex((row) => same(row) && keyOf(row.group) === group),
      );
    }
    this.camera.frame(this.chart.span, this.outline.span, this.width - this.namesWidth);
  }

  override render(): TemplateResult {
    const { rows } = this.outline;
    const { first, end } = this.#range;
    const { namesWidth } = this;
    const narrow = this.width < narrowWidth;
    const input = this.#input;
    const grouping = rows[0]?.group.kind === 'person' ? 'person' : 'project';
    const selectedRow = this.selected ? indexOf(this.outline, this.selected) : -1;
    const sizes = `width:${this.width}px;--names:${namesWidth}px;--aside:${narrow ? 0 : Math.round(this.#plainNamesWidth * 0.35)}px`;
    const extent = `width:${namesWidth + this.camera.extent}px;height:${axisHeight + rows.length * rowHeight}px`;
    return html`
      <div class="scroller" @scroll=${this.#userScrolled} @wheel=${input.wheel}>
        <div .style=${extent}>
          <div class="sheet ${narrow ? 'narrow' : ''}" .style=${sizes}>
            ${canvases(this.height)}
            <table
              role="treegrid"
              tabindex="0"
              aria-label="Timeline by ${grouping}"
              aria-rowcount=${rows.length + 1}
              aria-activedescendant=${this.active >= first && this.active < end ? rowId(this.active) : nothing}
              @keydown=${input.keydown}
              @blur=${input.hideTip}
              @pointerdown=${input.pointerdown}
              @pointermove=${input.pointermove}
              @pointerleave=${input.hideTip}
              @click=${input.click}
            >
              <thead role="rowgroup">
                ${headerRow(grouping)}
              </thead>
              <tbody role="rowgroup">
                ${repeat(
                  rows.slice(first, end),
                  (_, at) => first + at,
                  (row, at) => {
                    const [selected, active] = [first + at === selectedRow, first + at === this.active];
                    return guard([row, selected, active], () => tableRow(row, first + at, selected, active));
                  },
                )}
              </tbody>
            </table>
          </div>
        </div>
      </div>
      <unslip-timeline-tooltip></unslip-timeline-tooltip>
      ${this.#screen.render()}
    `;
  }

  override updated(changed: PropertyValues<this>): void {
    if (changed.has('outline')) {
      this.#input.hideTip();
      queueMicrotask(this.#measure);
    }
    if (Math.abs(this.camera.offset - this.#scrollLeft) >= 1) {
      this.scroller.scrollLeft = this.camera.offset;
      this.#scrollLeft = this.scroller.scrollLeft;
    }
    if (this.width === 0) return;
    const { chart, outline, selected } = this;
    const { scale } = this.camera;
    paintCanvases(this.renderRoot, { chart, outline, selected, scale, palette: this.#screen.palette }, this.#range);
    if (scale.dayWidth !== this.#dayWidth) fire(this, 'camera-zoom');
    this.#dayWidth = scale.dayWidth;
  }

  readonly #measure = (): void => {
    this.width = this.scroller.clientWidth;
    this.height = this.scroller.clientHeight;
    this.#scrolled();
  };

  readonly #userScrolled = (): void => {
    giveWay();
    this.#scrolled();
  };

  readonly #scrolled = (): void => {
    const { scrollTop, scrollLeft } = this.scroller;
    this.firstRow = firstRowAt(scrollTop);
    this.#input.scrolled();
    if (scrollLeft === this.#scrollLeft) return;
    this.#scrollLeft = scrollLeft;
    // The browser also scrolls by itself, when the content has shrunk under it.
    if (Math.abs(scrollLeft - this.camera.offset) >= 1.5) this.camera.scrollTo(scrollLeft);
    this.requestUpdate();
  };
}
