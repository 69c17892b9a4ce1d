/** Cells as unslip writes them. */
import type { Booking, ImportedPerson } from '../../imported-plan.js';
import { tidy } from '../../support/words.js';
import { numberFrom } from './amounts.js';

export function jsonFrom(text: string): object | undefined {
  try {
    return Object(JSON.parse(text)) as object;
  } catch {
    return undefined;
  }
}

/** One number for each of the row's people. */
export function placesFrom(text: string): number[] | undefined {
  const places = text.split(';').map((part) => numberFrom(part));
  return places.every((place) => place !== undefined) ? places : undefined;
}

function seatFrom(text: string): [name: string, load: number] | undefined {
  const at = text.lastIndexOf('[');
  const percent = text.endsWith('%]') ? numberFrom(text.slice(at + 1, -2)) : undefined;
  return percent === undefined ? undefined : [text.slice(0, at), percent / 100];
}

/** unslip writes `Mia; Tom[50%]`, or JSON where names have such marks of their own. There no load means all of a full day. */
export function ownSeatsFrom(text: string, find: (name: string) => ImportedPerson | undefined): Booking[] | undefined {
  const json = text.startsWith('[[') ? jsonFrom(text) : undefined;
  const parts = find(text) ? [text] : text.split(';').map(tidy);
  const seats: unknown[] = Array.isArray(json) ? json : parts.map((part) => (find(part) ? [part] : seatFrom(part)));
  const bookings = seats.map((seat): Booking | undefined => {
    const [name, units = 1] = Array.isArray(seat) ? (seat as unknown[]) : [];
    const person = typeof name === 'string' ? find(name) : undefined;
    return person && typeof units === 'number' ? { person, units, isStated: true } : undefined;
  });
  return bookings.every((booking) => booking !== undefined) ? bookings : undefined;
}
