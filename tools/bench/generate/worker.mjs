import { Workdays } from './days.mjs';

const FULL_TIME = 1000;
const thousandthsOf = (share = 1) => Math.round(share * FULL_TIME);

/** A person as a planner books them: in whole days, in order, and never for more than their capacity. */
export class Worker {
  #workdays;
  #capacity;
  #lastJoined = 0;
  /** `{ last, claim }`, the first to end first. */
  #running = [];

  constructor(portfolio, person) {
    this.person = person;
    this.#workdays = new Workdays(portfolio, person);
    this.#capacity = thousandthsOf(person.capacity);
  }

  /** The first and the last day of so many days at this load, from `ready` on. */
  offer(ready, days, load) {
    const rate = Math.min(thousandthsOf(load), this.#capacity);
    let free = Math.max(ready, this.#lastJoined);
    let claimed = this.#running.reduce((sum, { claim }) => sum + claim, 0);
    for (const { last, claim } of this.#running) {
      if (claimed + rate > this.#capacity) free = Math.max(free, last + 1);
      claimed -= claim;
    }
    const first = this.#workdays.next(free);
    return { first, last: this.#workdays.later(first, Math.ceil((days * thousandthsOf(load)) / rate) - 1) };
  }

  book(first, last, load) {
    this.#lastJoined = first;
    this.#running = [...this.#running.filter((other) => other.last >= first), { last, claim: thousandthsOf(load) }];
    this.#running.sort((one, other) => one.last - other.last);
  }
}
