import type { Found } from '../engine.js';
import type { Replica } from '../pool/replica.js';
import type { Rung } from '../result.js';
import type { Race } from './race.js';

/** Early enough to act on, late enough for the ladder to have its shape. */
const PROBE_AT_SHARE = 0.3;
/** A rung's dates cost about as much as pruning and explaining so many changes. */
const CHANGES_PER_RUNG = 30;

const weightOf = (rungs: Rung[]): number =>
  rungs.reduce((sum, rung) => sum + CHANGES_PER_RUNG + rung.changes.length, 0);

async function millisecondsForResult(replica: Replica, found: Found): Promise<number> {
  const began = performance.now();
  await replica.callForText('result', found);
  return performance.now() - began;
}

/**
 * Writing a long ladder of a large portfolio takes a good part of a second, which a time limit has to cover. This times
 * the result for one rung, on this very machine, and has the race end earlier by what all rungs should take.
 */
export class ResultCost {
  private probed = false;
  private fixedMs = 0;
  private msPerWeight = 0;

  constructor(private readonly race: Race) {}

  /** Called between two slices of this replica, when its worker has nothing else to do. */
  async update(replica: Replica): Promise<void> {
    const rungs = this.race.ladders.reduce((heaviest, ladder) =>
      weightOf(ladder) > weightOf(heaviest) ? ladder : heaviest,
    );
    const typical = rungs.find((rung) => weightOf([rung]) * rungs.length >= weightOf(rungs));
    if (typical && !this.probed && this.race.shareOfTime >= PROBE_AT_SHARE) {
      this.probed = true;
      const { found } = this.race;
      const withOneMs = await millisecondsForResult(replica, { ...found, rungs: [typical] });
      this.fixedMs = Math.min(withOneMs, await millisecondsForResult(replica, { ...found, rungs: [] }));
      this.msPerWeight = (withOneMs - this.fixedMs) / weightOf([typical]);
    }
    this.race.reserve(this.fixedMs + this.msPerWeight * weightOf(rungs));
  }
}
