/** A sheet's outline and links. */
import type { ImportedPlan, ImportedTask } from '../imported-plan.js';
import { forEachInSlices } from '../support/pause.js';
import { numberFrom } from './cells/amounts.js';
import { isBlank } from './cells/keywords.js';
import { linksFrom, referenceKey, TaskIndex } from './cells/references.js';
import type { TaskField } from './tables/fields.js';
import type { Row, Table } from './tables/table.js';

export interface TaskRow {
  task: ImportedTask;
  row: Row;
  table: Table<TaskField>;
}

/** One space is a slip of the hand, not an indentation. */
const indentOf = (cell: string): number => Math.floor((/^\s*/.exec(cell)?.[0].replaceAll('\t', '  ').length ?? 0) / 2);

/** A row with nothing but a name, among rows that have more, is a heading. */
function headingLevels(rows: TaskRow[]): number[] {
  const isBare = rows.map(({ table, row }) =>
    table.fields.every(
      (field) => !field || ['name', 'project', 'id', 'number'].includes(field) || !table.text(row, field),
    ),
  );
  const hasHeadings = isBare[0] && isBare.filter(Boolean).length * 2 <= rows.length;
  return isBare.map((bare) => Number(!(hasHeadings && bare)));
}

function nestByLevel(rows: TaskRow[], levels: (number | undefined)[]): void {
  const above: { task: ImportedTask; level: number }[] = [];
  rows.forEach(({ task }, at) => {
    const level = levels[at] ?? above.at(-1)?.level ?? 1;
    while ((above.at(-1)?.level ?? -Infinity) >= level) above.pop();
    if (above.at(-1)?.task.project === task.project) task.parent = above.at(-1)?.task;
    above.push({ task, level });
  });
}

/** 1.2.3 is under the nearest 1.2 above it. */
function nestByNumber(rows: TaskRow[], field: TaskField): boolean {
  const numbered = new Map<string, ImportedTask>();
  for (const { task, row, table } of rows) {
    const number = referenceKey(table.text(row, field)).replaceAll(',', '.');
    const parent = numbered.get(number.slice(0, Math.max(0, number.lastIndexOf('.'))));
    if (parent?.project === task.project) task.parent = parent;
    if (number) numbered.set(number, task);
  }
  return rows.some(({ task }) => task.parent);
}

export function readOutline(rows: TaskRow[], table: Table<TaskField>, plan: ImportedPlan): void {
  if (plan.dates === 'derived' || table.column('parent').some(Boolean)) return;
  const levels = rows.map(({ row }) => numberFrom(table.text(row, 'level')));
  if (levels.some((level) => level !== undefined)) return nestByLevel(rows, levels);
  const indents = rows.map(({ row }) => indentOf(table.raw(row, 'name')));
  const isNumbered = (['outline', 'id', 'number'] as const).some(
    (field) => table.has(field) && nestByNumber(rows, field),
  );
  if (isNumbered) {
    // A row that lost its number still has its indentation.
    rows.forEach(({ task }, at) => {
      const previous = rows[at - 1]?.task;
      if (!task.parent && indents[at])
        task.parent = (indents[at] ?? 0) > (indents[at - 1] ?? 0) ? previous : previous?.parent;
    });
    return;
  }
  nestByLevel(rows, indents.some(Boolean) ? indents : headingLevels(rows));
  for (const { task } of rows)
    if (task.parent)
      plan.assumed.add('Rows above indented rows, and rows with only a name, are headings', task.parent.name);
}

function finderOf(rows: TaskRow[], plan: ImportedPlan): (text: string, at: number) => ImportedTask | undefined {
  const fields: TaskField[] = plan.dates === 'derived' ? ['number', 'id', 'name'] : ['id', 'number', 'name'];
  const indexOf = (textOf: (row: TaskRow, at: number) => string): TaskIndex => {
    const index = new TaskIndex();
    rows.forEach((row, at) => index.add(textOf(row, at), row.task, at));
    return index;
  };
  const byField = (field: TaskField): TaskIndex => indexOf(({ table, row }) => table.text(row, field));
  const hasKeys = rows.some(({ table, row }) => table.text(row, 'id') || table.text(row, 'number'));
  const firstOf = new Map(rows.map(({ table }, at) => [table, at] as const).reverse());
  // Microsoft Project numbers its rows from 1, and the project's own summary 0.
  const byPosition = indexOf(({ table }, at) => {
    const first = firstOf.get(table) ?? 0;
    return hasKeys ? '' : String(at - first + Number(table.text(rows[first]?.row as Row, 'level') !== '0'));
  });
  const citesOutline = rows.some(({ table, row }) =>
    /\d\.\d/.test(table.text(row, 'predecessors').replace(/[+-].*/, '')),
  );
  const indexes = [
    ...fields.map(byField),
    ...(citesOutline ? [byField('outline'), byPosition] : [byPosition, byField('outline')]),
  ];

  return (text, at) => {
    const [key, from] = [referenceKey(text), rows[at]?.task as ImportedTask];
    for (const index of indexes) {
      const task = index.find(key, from, at);
      if (task && index === byPosition)
        plan.assumed.add('There is no ID column, so a number in a link counts the tasks from the top');
      if (task) return task;
    }
    return undefined;
  };
}

export async function readLinks(rows: TaskRow[], plan: ImportedPlan): Promise<void> {
  const find = finderOf(rows, plan);
  await forEachInSlices(rows.entries(), ([at, { task, row, table }]) => {
    const parent = table.given(row, 'parent');
    const above = parent ? find(parent, at) : undefined;
    if (above && above !== task && above.project === task.project) task.parent = above;
    else if (parent)
      plan.leftOut.add('Parents that are no other task of the same project', `${parent} in row ${row.number}`);

    for (const field of ['predecessors', 'successors'] as const) {
      for (const cell of table.texts(row, field).filter((text) => !isBlank(text))) {
        const { links, unknown } = linksFrom(cell, (text) => find(text, at));
        for (const text of unknown)
          plan.leftOut.add('Links to tasks that are not in the file', `${text} in row ${row.number}`);
        for (const link of links) {
          if (field === 'predecessors') task.links.push(link);
          else link.from.links.push({ ...link, from: task });
        }
      }
    }
  });
}
