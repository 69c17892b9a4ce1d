import { groupBy } from '../collections.js';
import type { Refs } from './activities.js';
import { inLinkOrder } from './order.js';
import { isDated, isMilestone, type Piece } from './piece.js';

/** Work under way heads its queue. Where it was begun ahead of time, that would hold up the work that the file has before it. */
export function keepEarlierWorkAhead(order: Piece[], now: number): void {
  const waiting = order.filter(isDated).filter(({ state }) => state !== 'finished');
  for (const queue of groupBy(waiting, ({ member }) => member).values()) {
    const last = queue.findLastIndex(({ state, start }) => state === 'underway' && start > now);
    const ahead = queue.slice(0, last + 1);
    if (ahead.some(({ state, start }) => state === 'open' && start < (queue[last]?.start ?? 0))) ahead.forEach((piece, at) => (piece.turn = at));
  }
}

/** Writes the pieces' turns as their people's queues, unless edits to a file have set them against the links. */
export function writeQueues(pieces: Piece[], refs: Refs): void {
  const waiting = pieces.filter((piece) => piece.turn !== undefined && piece.state !== 'finished' && !isMilestone(piece));
  const queues = groupBy(waiting.toSorted((a, b) => (a.turn ?? 0) - (b.turn ?? 0)), ({ member }) => member);
  if (queues.size === 0) return;

  const trial = new Map(pieces.map((piece): [Piece, Piece] => [piece, { ...piece, links: [] }]));
  const link = (from: Piece | undefined, to: Piece): unknown => from && trial.get(to)?.links.push({ from: trial.get(from) ?? from, type: 'FS', lag: 0 });
  for (const piece of pieces) if (piece.state === 'open') for (const { from } of piece.links) link(from, piece);
  for (const queue of queues.values()) queue.forEach((piece, at) => link(queue[at - 1], piece));
  try {
    inLinkOrder([...trial.values()]);
  } catch {
    for (const { draft } of waiting) draft.leftOut.add('The order of people’s queues, which contradicts the links');
    return;
  }
  for (const [{ person }, queue] of queues) person.queue ??= queue.flatMap((piece) => refs.get(piece) ?? []);
}
