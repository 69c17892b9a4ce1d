/** Tells “Sami holiday” from “Holiday campaign banner”: the name of leave says nothing but who, what kind and when. */
import { wordsOf } from '../support/words.js';
import { anyOf } from './words.js';

const LEAVE = new RegExp(
  ` (?:\\p{L}*(?:urlaub|vakantie|verlof)|(?:sommer|weihnachts|oster|herbst|winter|betriebs)?ferien?|${anyOf(`holiday, holidays, hols,
  vacation, vacations, leave, pto, ooo, oof, out of office, out of the office, time off, day off, days off, week off, weeks off,
  off work, off sick, sick day, sick days, absent, absence, sabbatical, honeymoon, jury duty, christmas break, xmas break, easter break,
  spring break, summer break, winter break, office closed, office closure, vacaciones, ausente, ausencia, baja médica,
  baja por maternidad, baja por paternidad, día libre, días libres, férias, folga, licença médica, licença maternidade, congé,
  congés, vacances, rtt, arrêt maladie, abwesend, abwesenheit, elternzeit, krank, vacanza, vacanze, congedo, afwezig, urlop,
  dovolená, loma, kesäloma, yıllık izin, отпуск, отпуске, больничный, відпустка, nghỉ phép, cuti`)})(?= )|(?:夏季|有給|年次)?休暇|有休|夏休み|休假|请假|請假|年假|휴가|연차`,
  'gu',
);
/** Leave only beside a name. */
const AWAY = / (?:off|away|out|sick|unavailable|not available|frei|a l|at (?:a )?conference|on (?:a )?course)(?= )/gu;

const FILLER = new RegExp(
  `^(?:\\d+(?:st|nd|rd|th|er|d|w)?|[qw]\\d+|(?:kw|cw)\\d*|${anyOf(`s, is, on, in, for, of, from, to, until, till, and, the, a, day, days,
  week, weeks, half, am, pm, annual, paid, unpaid, planned, approved, booked, personal, family, sick, medical, parental, maternity,
  paternity, study, compassionate, public, bank, national, company, team, summer, winter, spring, autumn, fall, christmas, xmas,
  easter, new, year, de, del, d, en, al, y, verano, navidad, do, da, em, e, du, au, et, été, noël, annuel, annuels, payé, payés,
  maladie, maternité, paternité, im, von, vom, bis, hat, ist, und, di, estive, op, met, van, na, в, の, さん,
  january, february, march, april, may, june, july, august, september, october, november, december,
  jan, feb, mar, apr, jun, jul, aug, sep, sept, oct, nov, dec`)})$`,
  'u',
);
const FOR_ALL = / (?:(?:public|bank|national|company) holiday|office clos(?:ed|ure)) /;
/** “Sami holiday (Crete)”, “Sami holiday - do not book”, “Sami holiday in Crete”. */
const REMARK = /\s*\([^()]*\)$|(?: [-–—] |, )[^-–—,]*$| (?:in|to|at) \p{Lu}[\p{L} ]*$/u;
const WORK_FOR_LEAVE = /cover|hand.?over|plan|request|approv(?!ed)|prep|backfill|form|policy|report/i;
const LONGEST_NAME = 100;

export const isFiller = (word: string): boolean => FILLER.test(word);

export interface LeaveName {
  /** Its other words. */
  rest: string[];
  /** “Away” alone could be anything. */
  needsName: boolean;
  /** A day off for the whole team. */
  isForAll?: boolean;
}

/** Nothing if the name has no word for leave. */
export function leaveIn(name: string): LeaveName | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const words = ` ${wordsOf(name).join(' ')} `;
  const withoutLeave = words.replace(LEAVE, ' ');
  const rest = withoutLeave.replace(AWAY, ' ');
  return rest === words
    ? undefined
    : { rest: wordsOf(rest), needsName: withoutLeave === words, isForAll: FOR_ALL.test(words) };
}

/** The same, less a closing remark. That takes a name, or “Holiday - pricing rules” would be leave. */
export function leaveBeforeRemark(name: string): LeaveName | undefined {
  const remark = name.length > LONGEST_NAME ? null : REMARK.exec(name);
  const leave = remark && !WORK_FOR_LEAVE.test(remark[0]) ? leaveIn(name.slice(0, remark.index)) : undefined;
  return leave && { rest: leave.rest, needsName: true };
}
