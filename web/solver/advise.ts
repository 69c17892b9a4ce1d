import type { Advice } from './advice.js';
import type { SearchOptions } from './options.js';
import type { Question } from './questions.js';
import type { Ladder } from './result.js';
import { checkChoices } from './search/check-choices.js';
import type { Session } from './session.js';
import type { Watch } from './watch.js';

/** The ladder, and the advice that refers to it: `risk.proposals` follows its rungs. */
export interface AdvisedLadder extends Advice {
  ladder: Ladder;
  questions: Question[];
}

export interface AdviceProgress {
  stage: 'ladder' | 'remedies' | 'risk' | 'keyPeople';
  /** Of this stage, from 0 to 1. */
  share: number;
}

/** Searches, then answers all three questions. The signal rejects. */
export async function adviseOn(
  session: Session,
  options: SearchOptions,
  { onProgress, signal }: Watch<AdviceProgress>,
): Promise<AdvisedLadder> {
  checkChoices(session.document, options);
  const enter = (stage: AdviceProgress['stage']): Watch<number> => {
    signal?.throwIfAborted();
    onProgress?.({ stage, share: 0 });
    return { signal, onProgress: (share) => onProgress?.({ stage, share }) };
  };
  const ladder = await session.search(options, {
    signal,
    onProgress: onProgress && (({ share }) => onProgress({ stage: 'ladder', share })),
  });
  const proposals = ladder.rungs.map((rung) => rung.changes);
  const watch = enter('remedies');
  const { verdict, questions } = await session.questions(ladder, options);
  return {
    ladder: { ...ladder, verdict },
    questions,
    remedies: await session.remedies(proposals.at(-1) ?? [], options, watch),
    risk: await session.risk(proposals, enter('risk')),
    keyPeople: await session.keyPeople(proposals[ladder.recommended ?? 0] ?? [], options, enter('keyPeople')),
  };
}
