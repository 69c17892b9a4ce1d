import { beforeEach, expect, test } from 'vitest';
import { accessibilityFaults, button } from '../page-support.js';
import { usePanels } from '../support/panels-page.js';
import { crew, withStrayFields } from '../../support/crew.js';
import { activityOf, shop, team } from '../../support/team.js';

const stage = usePanels({ viewport: { width: 400, height: 800 }, locale: 'en-US' });
const dialog = () => stage.page.locator('dialog[open]').last();
const field = (label) => dialog().getByLabel(label, { exact: true });
const press = (name) => button(stage.page, name).last().click();
const openFor = (subject) => stage.page.evaluate((subject) => window.panels.news.openFor(subject), subject);
const noteOn = (label) =>
  field(label).evaluate(
    (input) => input.getRootNode().getElementById(input.getAttribute('aria-describedby')).textContent,
  );

async function fill(values) {
  for (const [label, value] of Object.entries(values)) await field(label).fill(value);
}

/** Presses a button that must make an edit, and returns the new document. */
async function save(name) {
  const before = (await stage.read('edits')).length;
  await press(name);
  await stage.page.waitForFunction((count) => window.panels.edits.length > count, before);
  await stage.page.locator('unslip-form-dialog dialog').first().waitFor({ state: 'detached' });
  return stage.document();
}

beforeEach(() => stage.open(team()));

test('an absence is entered by keyboard alone, then edited and removed', async () => {
  await button(stage.page, 'Someone is away').press('Enter');
  await field('Who').waitFor();
  await stage.page.keyboard.type('jos');
  await stage.page.keyboard.press('Tab');
  await stage.page.keyboard.type('03152027\n');
  await expect.poll(() => stage.read('edits')).toEqual(['José is away on 15 Mar']);
  await expect.poll(() => button(stage.page, 'Someone is away').evaluate((one) => one.matches(':focus'))).toBe(true);

  await press(/^Edit: José/);
  await fill({ 'Last day away': '2027-03-17' });
  expect((await save('Save')).disruptions[1]).toEqual({
    type: 'absence',
    person: 'jose',
    from: '2027-03-15',
    to: '2027-03-17',
  });
  expect((await save(/^Remove: José/)).disruptions).toEqual(team().disruptions);
});

test('bad values are refused beside their fields, all at once, and stay as typed', async () => {
  await press('Someone is away');
  await fill({ Who: 'Nobody we know', 'Last day away': '2027-03-01' });
  await press('Add');
  await expect.poll(() => noteOn('Who')).toBe('Choose a person from the list.');
  expect(await noteOn('Last day away')).toBe('The last day cannot be before the first.');
  expect(await field('Who').inputValue()).toBe('Nobody we know');
  expect(await accessibilityFaults(stage.page)).toEqual([]);

  // Half a date must not be taken for none, which would mean one day.
  await fill({ Who: 'Tom', 'Last day away': '' });
  await field('Last day away').pressSequentially('0312');
  await press('Add');
  await expect.poll(() => noteOn('Last day away')).toContain('day, month and year');
  expect(await stage.read('edits')).toEqual([]);
});

test('a picker lists a few of very many, and finds any by its words', async () => {
  const portfolio = team();
  for (let at = 0; at < 2000; at++) portfolio.projects[0].activities.push({ id: `post-${at}`, duration: 1 });
  await stage.open(portfolio);
  await press('Work overruns');
  await field('Activity').press('ArrowDown');
  await dialog().getByText('1,964 more. Type to narrow the list.').waitFor();
  expect(await dialog().getByRole('option').count()).toBe(40);
  expect(await accessibilityFaults(stage.page)).toEqual([]);
  await dialog().getByRole('combobox').fill('blog 1999');
  await fill({ 'Extra working days': '1' });
  expect((await save('Add')).disruptions[1]).toMatchObject({ project: 'blog', activity: 'post-1999' });
});

test('what the engine refuses is shown beside the field too', async () => {
  await openFor({ kind: 'activity', ...shop('tax') });
  await press('It overruns');
  expect(await field('Activity').inputValue()).toBe('Tax');
  await fill({ 'Extra working days': '99999999' });
  await press('Add');
  await expect.poll(() => noteOn('Extra working days')).toContain('99999999');
  expect(await field('Extra working days').inputValue()).toBe('99999999');
  await fill({ 'Extra working days': '2,5' });
  expect((await save('Add')).disruptions[1]).toEqual({ type: 'overrun', ...shop('tax'), days: 2.5 });
});

test('a project starts late, and gets another deadline and priority', async () => {
  await openFor({ kind: 'project', project: 'blog' });
  await press('It starts late');
  await fill({ 'Cannot start before': '2027-03-22' });
  expect((await save('Add')).disruptions[1]).toEqual({ type: 'late-start', project: 'blog', start: '2027-03-22' });

  await press('Deadline or priority');
  await fill({ Priority: '2', Project: 'Shop' });
  expect(await field('Deadline').inputValue()).toBe('2027-03-19');
  await fill({ Deadline: '2027-03-23' });
  expect((await save('Save')).projects[1]).toMatchObject({ deadline: '2027-03-23', weight: 2 });
});

test('moving today offers that everything went as planned', async () => {
  await press('Change today’s date');
  await fill({ 'Today is': '2027-03-17' });
  const moved = await save('Save');
  expect([moved.statusDate, activityOf(moved, 'feed').finished]).toEqual(['2027-03-17', '2027-03-16']);
});

test('progress after today moves today with it', async () => {
  await press('Started or finished');
  await fill({ Activity: 'API' });
  expect(await field('Today is').count()).toBe(0);
  await fill({ 'Finished on': '2027-03-16' });
  await field('Everything else went as planned until then').uncheck();
  const edited = await save('Save');
  expect(edited.statusDate).toBe('2027-03-16');
  expect(activityOf(edited, 'api')).toMatchObject({ started: '2027-03-03', finished: '2027-03-16' });
  expect(activityOf(edited, 'feed')).not.toHaveProperty('started');
});

test('when someone leaves, the missing skill is named and the rest is handed on', async () => {
  await openFor({ kind: 'person', person: 'mia' });
  await press('They leave for good');
  await fill({ 'Replacement starts': '2027-06-01' });
  const left = await save('Add');
  expect(left.disruptions[1]).toEqual({
    type: 'absence',
    person: 'mia',
    from: '2027-03-08',
    to: '2027-05-31',
    leaving: true,
  });
  await expect
    .poll(() => dialog().locator('tbody').innerText())
    .toMatch(/API\s+Shop\s+Missing skill: payments\s+Tax\s+Shop\s+Tom/);
  expect(await accessibilityFaults(stage.page)).toEqual([]);
  const handed = await save('Hand on 1 activity');
  expect(['api', 'tax'].map((id) => activityOf(handed, id).assignee)).toEqual(['mia', 'tom']);
});

test('a missing skill can be added from the list of waiting work, which then offers more', async () => {
  await openFor({ kind: 'person', person: 'mia' });
  await press('They leave for good');
  await fill({ 'Replacement starts': '2027-06-01' });
  await save('Add');
  await press('Add the skill…');
  await press(/^Tom, payments/);
  await save('Save');
  await button(stage.page, 'Hand on 2 activities').waitFor();
});

test('an activity is edited, or handed to the page to be priced', async () => {
  await openFor({ kind: 'activity', ...shop('tax') });
  await press('Give it to someone else');
  expect(await stage.read('events')).toEqual([shop('tax')]);
  // A dialog says a moment later that it has closed.
  await stage.page.locator('dialog').waitFor({ state: 'detached' });
  await openFor({ kind: 'activity', ...shop('tax') });
  await press('Skill, people, duration');
  await fill({ Skill: '<b>VAT</b>', Person: 'Tom', 'Duration in working days': '4' });
  expect(activityOf(await save('Save'), 'tax')).toMatchObject({ skill: '<b>VAT</b>', assignee: 'tom', duration: 4 });
});

test('the grid sets levels by key and click, loses nothing on Escape, and confirms guesses in one step', async () => {
  const guessed = team();
  guessed.people[0].skillsGuessed = guessed.people[1].skillsGuessed = true;
  await stage.open(guessed);
  await press('People and skills');
  await button(stage.page, 'Tom, backend: medium, a guess.').click();
  await button(stage.page, 'Tom, backend: medium').click();
  for (const key of ['ArrowRight', '1', 'ArrowDown', '0', 'Escape']) await stage.page.keyboard.press(key);
  await stage.page.getByText('Save your changes, or discard them.').waitFor();
  expect(await accessibilityFaults(stage.page)).toEqual([]);
  const [tom, mia] = (await save('Confirm all')).people;
  expect(tom).toEqual({ id: 'tom', name: 'Tom', skills: { backend: 'high', payments: 'low' } });
  expect([mia.skills, mia.skillsGuessed]).toEqual([{ backend: 'medium' }, undefined]);
});

test('people are added with their days and leave, renamed, and removed after a warning', async () => {
  await press('People and skills');
  await press('Add a person');
  await fill({ Name: 'mia' });
  await press('Add');
  await expect.poll(() => noteOn('Name')).toContain('has this name already');
  await field('Fri').uncheck();
  await press('Add planned leave');
  await fill({ Name: 'Ada', 'Leave from': '2027-04-05' });
  expect((await save('Add')).people[3]).toEqual({
    id: 'ada',
    name: 'Ada',
    workdays: ['mon', 'tue', 'wed', 'thu'],
    absences: [{ from: '2027-04-05' }],
  });

  await press('José');
  await fill({ Name: 'José Ruiz' });
  await press('Remove this leave');
  expect((await save('Save')).people[2]).toEqual({ id: 'jose', name: 'José Ruiz', skills: ['testing'] });

  await press('Mia');
  await press('Remove');
  await dialog().getByText('3 activities will have nobody').waitFor();
  expect((await save('Yes, remove')).people.map(({ id }) => id)).toEqual(['tom', 'jose', 'ada']);
});

test('a version 1 activity shows no stray field, and moves to version 2 for a second person', async () => {
  await stage.open(withStrayFields(team()));
  const edit = async () => {
    await openFor({ kind: 'activity', ...shop('tax') });
    await press('Skill, people, duration');
  };
  await edit();
  expect([await field('Load (%)').inputValue(), await field('Also on it').count()]).toEqual(['100', 0]);
  expect((await save('Save')).version).toBe(1);

  await edit();
  await press('Add another person');
  await fill({ 'Also on it': 'Mia' });
  await field('Load (%)').last().fill('0.5');
  await press('Save');
  await expect.poll(() => noteOn('Also on it')).toBe('They are on it already.');
  await dialog().getByText('Enter a percentage').waitFor();
  expect(await accessibilityFaults(stage.page)).toEqual([]);
  await field('Load (%)').last().fill('25%');
  await fill({ 'Also on it': 'José', 'Put in more time to end by': '2027-03-19' });
  const edited = await save('Save');
  const { load, with: others, catchUpBy, meeting } = activityOf(edited, 'tax');
  expect([edited.version, load, meeting]).toEqual([2, undefined, undefined]);
  expect([others, catchUpBy]).toEqual([[{ person: 'jose', load: 0.25 }], '2027-03-19']);
});

test('a meeting becomes work, and work without people runs on days off, as a wait can', async () => {
  await stage.open(crew());
  await openFor({ kind: 'activity', ...shop('demo') });
  await press('Meeting or work, people');
  await dialog().getByLabel('A meeting').uncheck();
  await field('Load (%)').last().fill('50');
  const demo = activityOf(await save('Save'), 'demo');
  expect([demo.meeting, demo.with]).toEqual([undefined, [{ person: 'ada', load: 0.5 }]]);

  await openFor({ kind: 'activity', ...shop('launch') });
  await press('Skill, people, duration');
  await fill({ 'Duration in working days': '2' });
  await dialog().getByLabel('It runs on days off too').check();
  await dialog().getByLabel('The wait of 3 days after “Demo”').check();
  expect(activityOf(await save('Save'), 'launch')).toMatchObject({ elapsed: true, after: [{ elapsed: true }] });
});

test('a group is added, filled, given a deadline and removed', async () => {
  await openFor({ kind: 'project', project: 'shop' });
  await press('Add a group');
  await fill({ Name: 'Money matters' });
  await save('Add');
  await openFor({ kind: 'activity', ...shop('tax') });
  await press('Group and deadline');
  await fill({ Group: 'Money matters' });
  expect(activityOf(await save('Save'), 'tax').group).toBe('money-matters');

  await press('Deadline or priority');
  await fill({ 'Project, group or activity': 'Money matters', Deadline: '2027-03-17', Priority: '2' });
  expect((await save('Save')).projects[1].groups).toEqual([
    { id: 'money-matters', name: 'Money matters', deadline: '2027-03-17', weight: 2 },
  ]);

  await openFor({ kind: 'group', project: 'shop', group: 'money-matters' });
  await dialog().getByText('3 days late').waitFor();
  await press('Name, place, deadline');
  await press('Remove');
  await dialog().getByText('Its deadline goes with it.').waitFor();
  expect(JSON.stringify(await save('Yes, remove'))).not.toContain('money');
});

test('a planned end becomes a deadline with a new date, and not with a new priority', async () => {
  const portfolio = team();
  portfolio.projects[1].deadlineAssumed = true;
  await stage.open(portfolio);
  await press('Deadline or priority');
  await fill({ Project: 'Shop', Priority: '2' });
  expect((await save('Save')).projects[1].deadlineAssumed).toBe(true);
  await press('Deadline or priority');
  await fill({ Project: 'Shop', Deadline: '2027-03-23' });
  expect((await save('Save')).projects[1]).not.toHaveProperty('deadlineAssumed');
});

test('a person gets a capacity and an extra working day, and so does everyone', async () => {
  await press('People and skills');
  await press('Tom');
  await press('Add an extra working day');
  await fill({ 'Capacity (%)': '60', 'Extra working day': '2027-03-13' });
  expect((await save('Save')).people[0]).toMatchObject({ capacity: 0.6, extraWorkdays: ['2027-03-13'] });
  await press('Extra working days');
  await press('Add an extra working day');
  await fill({ 'Extra working day': '2027-03-20' });
  expect((await save('Save')).calendar).toEqual({ ...team().calendar, extraWorkdays: ['2027-03-20'] });
});

test('read-only shows the facts and the news, and offers no edit', async () => {
  await stage.page.evaluate(() => (window.panels.readonly = true));
  await openFor({ kind: 'person', person: 'mia' });
  await expect.poll(() => dialog().innerText()).toContain('Mia is away');
  const buttons = stage.page.locator('unslip-news').getByRole('button');
  expect(await buttons.evaluateAll((all) => all.map((one) => one.ariaLabel))).toEqual(['People and skills', 'Close']);
});
