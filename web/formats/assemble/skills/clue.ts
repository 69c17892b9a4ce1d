/** What a file's word on a kind of work can be, and how a report names that. */
export const SOURCES = {
  skill: 'who is given which work',
  person: 'what each task’s person can do',
  role: 'roles',
  group: 'groups',
  component: 'components',
  label: 'labels',
  name: 'the names of tasks',
};

export interface Clue {
  kind: string;
  source: keyof typeof SOURCES;
}
