import type { Span } from '../../../common/days.js';
import type { Frame } from './axis.js';
import { type Lettering, shortened } from './pen.js';

const labelGap = 9;

/** On a patch of `paper`, so that no line runs through the words. */
export function label(
  { pen }: Frame,
  text: string,
  x: number,
  middle: number,
  lettering: Lettering,
  paper: string,
): void {
  if (text === '') return;
  pen.box({ x: x - 3, y: middle - 8, width: pen.measure(text, lettering) + 6, height: 16 }, { fill: paper, radius: 3 });
  pen.text(text, x, middle, lettering);
}

/** Writes the first of the wordings that fits after a span, or before it. */
export function labelBeside(
  frame: Frame,
  span: Span,
  middle: number,
  wordings: string[],
  ink: Omit<Lettering, 'size'>,
): void {
  const { pen, palette, scale } = frame;
  const lettering = { ...ink, size: 11.5 };
  const after = scale.x(span.to + 1) + labelGap;
  const before = scale.x(span.from) - labelGap;
  if (after < 0 || before > scale.width) return;
  const room = Math.max(scale.width - after, before);
  const text =
    wordings.find((one) => pen.measure(one, lettering) <= room) ??
    shortened(pen, wordings.at(-1) ?? '', room, lettering);
  const width = pen.measure(text, lettering);
  label(frame, text, after + width <= scale.width ? after : before - width, middle, lettering, palette.surface);
}
