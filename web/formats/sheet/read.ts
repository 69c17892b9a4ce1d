/** Tables from Microsoft Project, GanttProject, trackers, or made by hand. */
import { UniqueIds } from '../../common/collections.js';
import { latest, toIso } from '../../common/days.js';
import { emptyPlan, type ImportedPlan, type ImportedProject } from '../imported-plan.js';
import { applyAvailability } from '../people/availability.js';
import { settlePeople } from '../people/settle.js';
import { PlanError, quoted } from '../report/errors.js';
import { LIMITS, refuseOver } from '../support/limits.js';
import { forEachInSlices, pause } from '../support/pause.js';
import { stemOf, tidy } from '../support/words.js';
import type { Answers, Column } from '../types.js';
import { completeTasks } from './complete-tasks.js';
import { dateReader } from './cells/dates.js';
import { isCancelled, isNo } from './cells/keywords.js';
import { SheetPeople } from './people.js';
import { dateCellsOf, guessWeek, projectFinder, readSettings, type CellReader } from './settings.js';
import { readLinks, readOutline, type TaskRow } from './structure.js';
import { TASK_FIELDS, type TaskField } from './tables/fields.js';
import type { Tables } from './tables/find-tables.js';
import { fieldsOf, sameHeader } from './tables/headers.js';
import { BadCells, type Table } from './tables/table.js';
import { isJira, TaskReader } from './task-rows.js';

/** The guess, for the user to correct. A repeated header is listed once, and a column without values not at all. */
export function columnsOf({ tasks, unknown }: Tables): Column[] {
  const columns = new Map<string, Column>();
  for (const { headers, fields, rows } of tasks.length > 0 ? tasks : unknown) {
    headers.forEach((header, at) => {
      const example =
        header && !columns.has(header) ? rows.find(({ cells }) => cells[at]?.trim())?.cells[at] : undefined;
      if (example) columns.set(header, { header, field: fields[at] ?? 'ignore', example: tidy(example).slice(0, 80) });
    });
  }
  return [...columns.values()];
}

async function rowsOf(
  table: Table<TaskField>,
  reader: TaskReader,
  projectOf: (name: string) => ImportedProject,
  keys: UniqueIds,
  plan: ImportedPlan,
): Promise<TaskRow[]> {
  const { bad } = reader.cells;
  const rows: TaskRow[] = [];
  let projectName = '';
  await forEachInSlices(table.rows, (row) => {
    const id = table.text(row, 'id') || table.text(row, 'number');
    // A project's name is often written only on its first row.
    projectName = table.text(row, 'project') || projectName;
    const hasTiming = (['duration', 'effort', 'start', 'finish'] as const).some((field) => table.given(row, field));
    if (!table.text(row, 'name') && !(id && hasTiming)) {
      if (hasTiming) plan.leftOut.add('Rows without a name', table.place(row));
      return;
    }
    const width = table.headers.length;
    if (row.cells.slice(width).some((cell) => cell.trim()))
      bad.add(
        table.place(row),
        'it has more cells than the header. Put quotes round a cell that has the separator in it',
      );
    if (table.headers.slice(row.cells.length).some(Boolean))
      plan.assumed.add(
        'Rows with fewer cells than the header are read from the left, so their later columns may have slipped',
        table.place(row),
      );
    if (!table.text(row, 'name')) plan.assumed.add('Tasks without a name are called by their ids', id);
    const ownId = id.replace(/^(\d+)\.0+$/, '$1');
    const task = reader.taskOf(row, keys.claim(ownId || String(rows.length + 1)), projectOf(projectName));
    rows.push({ task: Object.assign(task, { id: ownId || undefined }), row, table });
  });
  return rows;
}

/** Inactive tasks go only now, since links count rows and name them. */
function activeTasks(rows: TaskRow[], plan: ImportedPlan): ImportedPlan['tasks'] {
  const inactive = new Set(
    rows
      .filter(({ table, row }) => isNo(table.text(row, 'active')) || isCancelled(table.text(row, 'status')))
      .map(({ task }) => task),
  );
  for (const { task } of rows) if (task.parent && inactive.has(task.parent)) inactive.add(task);
  for (const { name } of inactive) plan.leftOut.add('Inactive and cancelled tasks', name);
  const tasks = rows.map(({ task }) => task).filter((task) => !inactive.has(task));
  for (const task of tasks) {
    task.links = task.links.filter(({ from }) => !inactive.has(from));
    if (task.parent && inactive.has(task.parent)) task.parent = undefined;
  }
  return tasks;
}

export async function readSheet(file: string, format: string, tables: Tables, answers: Answers): Promise<ImportedPlan> {
  if (tables.tasks.length === 0) {
    const headers = tables.unknown[0]?.headers.filter(Boolean).slice(0, 6).map(quoted).join(', ');
    throw new PlanError(
      `No table of activities was found. It needs a column of names, and one of durations, dates or people.${headers ? ` The first row has ${headers}.` : ''}`,
    );
  }
  const isTracker = tables.tasks.some(isJira);
  const plan = emptyPlan(
    file,
    isTracker ? `Jira ${format}` : format,
    tables.tasks.some((table) => table.has('queue')) ? 'derived' : 'days',
  );
  plan.calendarAssumed = true;
  plan.isTracker = isTracker;
  for (const { sheet } of tables.unknown) if (sheet) plan.leftOut.add('Sheets without a plan', sheet);
  if (plan.dates === 'derived')
    plan.assumed.add(
      'unslip wrote this sheet, so its dates follow from its durations, links and queues, not from “Finish”',
    );

  await pause();
  const dates = dateReader(dateCellsOf(tables), answers.dateOrder);
  if (dates.order) plan.assumed.add(`Dates have the ${dates.order.replace('-', ' ')}`);
  const cells: CellReader = { bad: new BadCells(), day: dates.read };
  readSettings(tables, cells, plan);
  const [projectNamed, keys] = [projectFinder(tables, cells, plan), new UniqueIds()];
  const onlyProject = plan.projects.length === 1 ? plan.projects[0]?.name : undefined;
  const people = new SheetPeople(plan, tables, cells, isTracker);

  let rows: TaskRow[] = [];
  const updates: (number | undefined)[] = [];
  for (const table of tables.tasks) {
    const header = table.header('name');
    const isChosen = Object.keys(answers.columns ?? {}).some((name) => sameHeader(name, header));
    if (!isChosen && fieldsOf([header], TASK_FIELDS)[0] !== 'name')
      plan.assumed.add('No header says which column has the names of tasks, so they are taken from', header);
    const reader = new TaskReader(table, cells, plan);
    const usualName = onlyProject ?? (tables.tasks.length > 1 ? table.sheet : undefined) ?? stemOf(file);
    const own = await rowsOf(table, reader, (name) => projectNamed(name || usualName), keys, plan);
    for (const { row, task } of isTracker ? own : []) updates.push(reader.day(row, 'updated'), task.finished);
    readOutline(own, table, plan);
    rows = rows.concat(own);
  }
  cells.bad.refuseAny();
  refuseOver(rows.length, LIMITS.tasks, 'tasks');
  await readLinks(rows, plan);
  await pause();
  people.readBookings(rows);
  people.readAssignments(tables, rows);
  await pause();

  plan.tasks = activeTasks(rows, plan);
  applyAvailability(plan, people.listed.availability);
  settlePeople(plan);
  if (plan.calendarAssumed) guessWeek(plan);
  completeTasks(plan);
  const lastUpdate = plan.statusDay === undefined ? latest(updates) : undefined;
  if (lastUpdate !== undefined)
    plan.assumed.add(`The status date is that of the last update, ${toIso((plan.statusDay = lastUpdate))}`);
  return plan;
}
