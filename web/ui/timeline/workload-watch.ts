import type { ReactiveControllerHost } from 'lit';
import { isAbort, messageOf } from '../../solver/errors.js';
import type { Workload } from '../../solver/result.js';
import type { Session } from '../../solver/session.js';
import type { PlanView } from '../../state/view.js';

/** Asks the engine how full people's days are, once for each view that is seen by person. */
export class WorkloadWatch {
  /** The last answer stays until the next, so that the rows do not blink from rung to rung. */
  byPerson: ReadonlyMap<string, Workload> = new Map();
  error = '';

  #asked: PlanView | null = null;

  constructor(private readonly host: ReactiveControllerHost) {}

  async ask(session: Session, view: PlanView): Promise<void> {
    if (view === this.#asked) return;
    this.#asked = view;
    let [answer, error]: [Workload[], string] = [[], ''];
    try {
      answer = await session.workload(view.proposal?.changes ?? []);
    } catch (failure) {
      if (!isAbort(failure)) error = messageOf(failure);
    }
    if (view !== this.#asked) return;
    this.byPerson = new Map(answer.map((one) => [one.person, one]));
    this.error = error;
    this.host.requestUpdate();
  }
}
