import type { Day, Span } from '../../../common/days.js';
import type { Box } from './pen.js';

export const rowHeight = 28;
export const axisHeight = 44;
/** Narrower days off would only grey the picture. */
export const narrowestDayOff = 4;

/** Even the shortest work can be seen and pointed at. */
const narrowestBar = 3;
/** Boxes are cut this far outside the picture, so that a bar of years costs no more than one of days. */
const margin = 12;

/** Where days fall across a picture of a given width. */
export class TimeScale {
  /** The days that are at least partly in the picture. */
  readonly visible: Span;

  /** `left` is the day at the left edge, with its fraction. */
  constructor(
    readonly left: number,
    readonly dayWidth: number,
    readonly width: number,
  ) {
    this.visible = { from: Math.floor(left), to: Math.floor(left + width / dayWidth) };
  }

  /** Where a day begins. */
  x(day: Day): number {
    return (day - this.left) * this.dayWidth;
  }

  /** Like `x`, but never far outside the picture. */
  near(day: Day): number {
    return Math.min(Math.max(this.x(day), -2 * margin), this.width + 2 * margin);
  }

  dayAt(x: number): number {
    return this.left + x / this.dayWidth;
  }

  /** A span's box around the line `middle`, or null if it is out of the picture. */
  box(span: Span, middle: number, height: number): Box | null {
    const from = this.x(span.from);
    const to = Math.max(this.x(span.to + 1), from + narrowestBar);
    if (to < -margin || from > this.width + margin) return null;
    const x = Math.max(from, -margin);
    return { x, y: middle - height / 2, width: Math.min(to, this.width + margin) - x, height };
  }
}
