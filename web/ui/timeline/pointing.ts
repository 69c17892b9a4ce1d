/** What a pointer or a key means on the timeline. */
import type { Span } from '../../common/days.js';
import { type Bar, type BusyDays, type Group, isGivenAway, type TimeOff } from '../../state/chart/chart.js';
import type { TimeScale } from './paint/scale.js';
import { timeOffAround } from './paint/work.js';
import type { Row } from './rows.js';

/** Pixels by which a pointer may miss a narrow bar. */
const reach = 4;

/** The item at `x` on a row, or null over empty days. Left of the days is the row's name. */
export function itemAt(row: Row, x: number, scale: TimeScale): Bar | Group | TimeOff | BusyDays | null {
  const { group, bar } = row;
  if (x < 0) return bar ?? group;
  const within = (slack: number) => (span: Span) => scale.x(span.from) - slack <= x && x < scale.x(span.to + 1) + slack;
  if (bar) return [bar, bar.forecast].some(within(reach)) ? bar : (timeOffAround(bar).find(within(0)) ?? null);
  if (group.kind !== 'person') return group;
  if (row.kind === 'busy') return row.days.find(within(0)) ?? group.timeOff.find(within(0)) ?? null;
  const own = row.lane;
  const handedOver = row.kind === 'heading' ? group.bars.filter((one) => isGivenAway(one, group)) : [];
  return (
    own.find(within(0)) ??
    handedOver.find((one) => within(0)(one.forecast)) ??
    group.timeOff.find(within(0)) ??
    own.find(within(reach)) ??
    null
  );
}

export type KeyAction = { moveTo: number } | 'toggle' | 'pick' | 'zoom-in' | 'zoom-out' | 'earlier' | 'later';

/** The heading that a row stands under. */
function headingAbove(rows: Row[], at: number): number {
  const depth = Math.max(0, (rows[at]?.depth ?? 0) - 1);
  return rows.findLastIndex((row, index) => index < at && row.kind === 'heading' && row.depth === depth);
}

/** The keys of a tree, and a few for the time axis. */
export function actionFor(event: KeyboardEvent, rows: Row[], at: number, page: number): KeyAction | null {
  const row = rows[at];
  if (!row || event.ctrlKey || event.metaKey || event.altKey) return null;
  const moveTo = (index: number) => ({ moveTo: Math.max(0, Math.min(index, rows.length - 1)) });
  const open = row.kind === 'heading' ? row.open : null;
  switch (event.key) {
    case 'ArrowDown':
      return moveTo(at + 1);
    case 'ArrowUp':
      return moveTo(at - 1);
    case 'PageDown':
      return moveTo(at + page);
    case 'PageUp':
      return moveTo(at - page);
    case 'Home':
      return moveTo(0);
    case 'End':
      return moveTo(rows.length);
    case 'ArrowRight':
      if (event.shiftKey || open === null) return 'later';
      return open ? moveTo(at + 1) : 'toggle';
    case 'ArrowLeft':
      if (event.shiftKey) return 'earlier';
      if (open) return 'toggle';
      return row.kind === 'heading' && row.depth === 0 ? 'earlier' : moveTo(headingAbove(rows, at));
    case ' ':
      return open === null ? 'pick' : 'toggle';
    case 'Enter':
      return 'pick';
    case '+':
    case '=':
      return 'zoom-in';
    case '-':
      return 'zoom-out';
    default:
      return null;
  }
}
