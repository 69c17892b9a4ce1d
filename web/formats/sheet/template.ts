import { toIso, weekdayOf } from '../../common/days.js';
import type { OutTable } from './files/out-table.js';

/** A small plan to type over. It starts on the Monday after `today`, and shows each way to fill in a cell. */
export function templateTables(today: number): OutTable[] {
  const monday = today + 8 - (weekdayOf(today) || 7);
  const day = (offset: number): { day: number } => ({ day: monday + offset });
  return [
    {
      name: 'Activities',
      header: [
        'Project',
        'ID',
        'Activity',
        'Skill',
        'Assignee',
        'Duration',
        'Predecessors',
        'Not before',
        'Deadline',
        'Parent',
        'Meeting',
        'Started',
        'Remaining',
        'Finished',
      ],
      rows: [
        ['Checkout', 1, 'Design the payment page', 'design', 'Ada', 3],
        ['Checkout', 2, 'Payment API', 'backend', 'Mia', 5],
        ['Checkout', 3, 'Refunds', 'backend', 'Mia', '1 week'],
        ['Checkout', 4, 'Payment page', 'frontend', 'Ada; Tom[25%]', 4, '1; 2SS+2d'],
        ['Checkout', 5, 'Launch', null, null, 0, '3; 4'],
        ['Reports', 6, 'First version', null, null, null, null, null, day(22)],
        ['Reports', 7, 'Export to CSV', 'backend', 'Tom', '16h', null, null, null, 6],
        ['Reports', 8, 'Charts', 'frontend', 'Tom', 4, '7', day(7), null, 6],
        ['Reports', 9, 'Demo', null, 'Ada; Tom', '2h', '6', null, null, null, 'yes'],
      ],
    },
    {
      name: 'People',
      header: ['Person', 'Skills', 'Capacity', 'Workdays', 'Away', 'Extra workdays'],
      rows: [
        ['Ada', 'design: high; frontend', null, 'mon-thu'],
        ['Mia', 'backend: high', null, null, `${toIso(monday + 2)} to ${toIso(monday + 4)}`],
        ['Tom', 'frontend; backend: low', '80%'],
      ],
    },
    {
      name: 'Projects',
      header: ['Project', 'Start', 'Deadline', 'Weight'],
      rows: [
        ['Checkout', day(0), day(14), 2],
        ['Reports', day(0), day(25), 1],
      ],
    },
    {
      name: 'Settings',
      header: ['Setting', 'Value'],
      rows: [['Status date', day(0)], ['Workdays', 'mon-fri'], ['Holidays'], ['Extra workdays'], ['Handover', 0]],
    },
  ];
}
