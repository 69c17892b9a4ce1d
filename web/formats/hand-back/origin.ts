/** What a portfolio keeps in its `origin` fields, so that a file can go back as it came. */
import type { Activity, Project } from '../../common/portfolio.js';
import type { Source } from '../imported-plan.js';

/** On a project. */
export interface FileOrigin {
  version: 1;
  format: Source['format'];
  file: string;
  /** Each of the file's resources, with its person's id. */
  people: [resource: string, person: string][];
  /** Resources such as “TBD” or “All”. They give way once a task's people change. */
  standIns?: string[];
  /** The file's text as UTF-8, gzipped, in base64. */
  content: string;
}

/** On an activity. */
export interface TaskOrigin {
  task: string;
  /** Its seats as they were imported, the assignee's first. A resource may have sat on a summary task above it. */
  seats?: { resource: string; load: number }[];
  /** Version 1 made an activity of each person's share of a task: whose it was. */
  resource?: string;
  /** Where that share was part time. */
  load?: number;
}

export function fileOriginOf({ origin }: Project): FileOrigin | undefined {
  const isKnown = origin?.version === 1 && (origin.format === 'mspdi' || origin.format === 'gan');
  return isKnown &&
    typeof origin.content === 'string' &&
    typeof origin.file === 'string' &&
    Array.isArray(origin.people)
    ? (origin as unknown as FileOrigin)
    : undefined;
}

export const standInsOf = ({ standIns }: FileOrigin): string[] => (Array.isArray(standIns) ? standIns : []);

/** A project that version 1 made only to watch one task's deadline. */
export const isDeadlineWatch = ({ origin }: Project): boolean => origin?.deadline === true;

export const taskOriginOf = ({ origin }: Activity): TaskOrigin | undefined =>
  typeof origin?.task === 'string' ? (origin as unknown as TaskOrigin) : undefined;
