import { expect, onTestFinished, test } from 'vitest';
import { withoutPerson, withPersonFields } from '../../web/state/edits/people.ts';
import { portfolioToSave } from '../../web/state/file-rules.ts';
import { rulesOf } from '../../web/state/rules.ts';
import { Store } from '../../web/state/store.ts';
import { crew, miaToLea, withStrayFields } from '../support/crew.js';
import { shop, team } from '../support/team.js';

async function storeWith(portfolio, options = {}) {
  const failures = [];
  const nothing = () => {};
  const listener = { changed: nothing, stepped: nothing, progressed: nothing, ended: nothing };
  const store = new Store({ ...listener, failed: (error) => failures.push(error) });
  store.options = { iterations: 200, workers: 1, ...options };
  onTestFinished(async () => {
    await store.clear();
    expect(failures).toEqual([]);
  });
  await store.open({ content: portfolio, source: { name: 'plan' } }, new AbortController().signal);
  return store;
}

async function takers(store) {
  await expect.poll(() => store.run.state, { timeout: 30_000 }).toBe('done');
  return store.run.ladder.rungs.flatMap(({ changes }) => changes.map(({ to }) => to));
}

const saved = ({ history: { current } }) => portfolioToSave(current.document, current.choices);
const notLea = { kind: 'doNotBorrow', person: 'lea' };

test("the file's rules are the manager's: obeyed, lifted, and brought back by undo", async () => {
  const rules = { doNotBorrow: ['lea'], maxChanges: 0, 'x-by': 'pmo' };
  const store = await storeWith({ ...crew(), rules });
  expect(rulesOf(store.history.current.choices)).toEqual([notLea, { kind: 'maxChanges', value: 0 }]);
  await store.liftRule({ kind: 'maxChanges', value: 0 });
  expect(await takers(store)).not.toContain('lea');
  await store.liftRule(notLea);
  expect(await takers(store)).toContain('lea');
  expect(saved(store).rules).toEqual({ 'x-by': 'pmo' });
  await store.travel(-1);
  await store.travel(-1);
  expect(saved(store).rules).toEqual(rules);
});

test('a rule goes into a version 1 portfolio only when that is saved, or moves on for another reason', async () => {
  const store = await storeWith(withStrayFields(team()));
  expect(await takers(store)).toContain('tom');
  expect(saved(store).version).toBe(1);
  await store.addRule({ kind: 'leaveAlone', ...shop('tax') });
  expect(store.view.document.version).toBe(1);
  const inFile = { version: 2, rules: { leaveAlone: [shop('tax')] } };
  expect(saved(store)).toMatchObject({ ...inFile, unusedInVersion1: { rules: { doNotBorrow: ['tom'] } } });
  expect(await takers(await storeWith(saved(store)))).toEqual([]);

  await store.applyEdit({ label: '', document: withPersonFields(store.view.document, 'tom', { capacity: 0.5 }) });
  expect(store.view.document).toMatchObject(inFile);
});

test('a kept change without `from` is the assignee’s, and accepting empties `keep` alone', async () => {
  const store = await storeWith({ ...crew(), rules: { keep: [{ ...shop('api'), to: 'lea' }], maxChanges: 3 } });
  expect(store.choices.keep).toEqual(miaToLea);
  expect(await takers(store)).toContain('lea');
  await store.accept();
  expect(rulesOf(saved(store).rules)).toEqual([{ kind: 'maxChanges', value: 3 }]);
});

test("a removed person takes their rules along, and the host's rules never enter the file", async () => {
  const store = await storeWith({ ...crew(), rules: { doNotBorrow: ['lea'] } }, { doNotBorrow: ['tom'] });
  expect(store.choices.doNotBorrow.toSorted()).toEqual(['lea', 'tom']);
  await store.applyEdit({ label: '', document: withoutPerson(store.view.document, 'lea') });
  expect(saved(store)).not.toHaveProperty('rules');
});
