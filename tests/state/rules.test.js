import { describe, expect, test } from 'vitest';
import { combine, stillApplicable, withoutRule, withRule } from '../../web/state/rules.ts';

const ref = { project: 'P', activity: 'a' };
const toTom = { ...ref, from: 'mia', to: 'tom', after: null };
const portfolio = (activity = {}, people = ['mia', 'tom']) => ({
  people: people.map((id) => ({ id })),
  projects: [{ id: 'P', activities: [{ id: 'a', assignee: 'mia', ...activity }] }],
});

describe('rules', () => {
  test.each([
    [{ kind: 'notPerson', ...ref, person: 'tom' }, { notPerson: [{ ...ref, person: 'tom' }] }],
    [{ kind: 'leaveAlone', ...ref }, { leaveAlone: [ref] }],
    [{ kind: 'doNotBorrow', person: 'tom' }, { doNotBorrow: ['tom'] }],
  ])('the newer of two that contradict each other counts: %j', (rule, choices) => {
    expect(withRule({ keep: [toTom] }, rule)).toEqual(choices);
    expect(withRule(choices, { kind: 'keep', ...toTom })).toEqual({ keep: [toTom] });
  });

  test('an activity is kept with one person only', () => {
    const toAda = { ...toTom, to: 'ada' };
    expect(withRule({ keep: [toTom] }, { kind: 'keep', ...toAda })).toEqual({ keep: [toAda] });
  });

  test('each seat is kept by itself, but nobody with two', () => {
    const second = { ...toTom, from: 'ada', to: 'lea' };
    expect(withRule({ keep: [toTom] }, { kind: 'keep', ...second })).toEqual({ keep: [toTom, second] });
    expect(withoutRule({ keep: [toTom, second] }, { kind: 'keep', ...toTom })).toEqual({ keep: [second] });
    const alsoTom = { ...second, to: 'tom' };
    expect(withRule({ keep: [toTom] }, { kind: 'keep', ...alsoTom })).toEqual({ keep: [alsoTom] });
  });

  test.each([
    [{ assignee: 'ada', with: ['mia'] }, [toTom]],
    [{ with: ['tom'] }, undefined],
    [{ meeting: true }, undefined],
  ])('a kept change needs its seat, and a taker who has none: %j', (fields, keep) => {
    expect(stillApplicable({ keep: [toTom] }, { ...portfolio(fields), version: 2 }).keep).toEqual(keep);
  });

  test('lifting one leaves the others', () => {
    const choices = { doNotBorrow: ['tom', '__proto__'], maxChanges: 2 };
    const lifted = withoutRule(choices, { kind: 'doNotBorrow', person: '__proto__' });
    expect(lifted).toEqual({ doNotBorrow: ['tom'], maxChanges: 2 });
  });

  test("the user can tighten the host's limits but not loosen them", () => {
    const host = { maxChanges: 3, freezeDays: 5 };
    expect(combine(host, { maxChanges: 9, freezeDays: 1 })).toEqual(host);
    expect(combine(host, { maxChanges: 1, freezeDays: 8 })).toEqual({ maxChanges: 1, freezeDays: 8 });
  });

  test('those that an edit has made meaningless are dropped', () => {
    const choices = { keep: [toTom], doNotBorrow: ['tom'], doNotBorrowFrom: ['P'] };
    expect(stillApplicable(choices, portfolio())).toEqual(choices);
    expect(stillApplicable(choices, portfolio({}, ['mia']))).toEqual({ doNotBorrowFrom: ['P'] });
    expect(stillApplicable(choices, portfolio({ finished: '2027-03-01' })).keep).toBeUndefined();
  });
});
