import { groupBy } from '../collections.js';
import { dayOf } from '../days.js';
import type { Refs } from './activities.js';
import { inLinkOrder } from './order.js';
import { byDates, isDated, isMilestone, type DatedPiece, type Piece } from './piece.js';

/** Work under way heads its queue. Where it was begun ahead of time, that would hold up the work that the file has before it. */
function startedEarly(queue: DatedPiece[], now: number): number {
  const last = queue.findLastIndex(({ state, start }) => state === 'underway' && start > now);
  return queue.slice(0, last + 1).some(({ state, start }) => state === 'open' && start < (queue[last]?.start ?? 0))
    ? last
    : -1;
}

/** File order cannot settle who goes first within a day across projects, or against a link from later work. */
function hasOpenTie(queue: DatedPiece[]): boolean {
  return queue.some((piece, at) => {
    const next = queue[at + 1];
    if (!next || dayOf(next.start) !== dayOf(piece.start) || next.start < piece.finish) return false;
    return next.task.project !== piece.task.project || piece.links.some(({ from }) => (from.start ?? 0) > piece.start);
  });
}

/** Gives turns where the engine's own order would differ from the file's. If all work is dated, all get one, so that none contradict. */
export function takeTurns(order: Piece[], now: number, isWholePortfolio: boolean): void {
  const waiting = order.filter(({ state, member }) => member && state !== 'finished');
  const isGoing = ({ state, start }: DatedPiece): number => Number(state === 'underway' && start <= now);
  const dated = waiting.filter(isDated).sort((a, b) => isGoing(b) - isGoing(a) || byDates(a, b));
  const queues = [...groupBy(dated, ({ member }) => member).values()];
  const needsAll = isWholePortfolio && dated.length === waiting.length && queues.some(hasOpenTie);
  for (const queue of queues)
    queue.slice(0, needsAll ? queue.length : startedEarly(queue, now) + 1).forEach((piece, at) => (piece.turn = at));
}

/** Writes the pieces' turns as their people's queues, unless edits to a file have set them against the links. */
export function writeQueues(pieces: Piece[], refs: Refs): void {
  const waiting = pieces.filter(
    (piece) => piece.turn !== undefined && piece.state !== 'finished' && !isMilestone(piece),
  );
  const queues = groupBy(
    waiting.toSorted((a, b) => (a.turn ?? 0) - (b.turn ?? 0)),
    ({ member }) => member,
  );
  if (queues.size === 0) return;

  const trial = new Map(pieces.map((piece): [Piece, Piece] => [piece, { ...piece, links: [] }]));
  const link = (from: Piece | undefined, to: Piece): unknown =>
    from && trial.get(to)?.links.push({ from: trial.get(from) ?? from, type: 'FS', lag: 0 });
  for (const piece of pieces) if (piece.state === 'open') for (const { from } of piece.links) link(from, piece);
  for (const queue of queues.values()) queue.forEach((piece, at) => link(queue[at - 1], piece));
  try {
    inLinkOrder([...trial.values()]);
  } catch {
    for (const { draft } of waiting.filter(({ task }) => task.turn !== undefined))
      draft.leftOut.add('The order of people’s queues, which contradicts the links');
    return;
  }
  for (const [{ person }, queue] of queues) person.queue ??= queue.flatMap((piece) => refs.get(piece) ?? []);
}
