import { Random } from '../../tools/bench/generate/random.mjs';
import { COMPANY, planUntilToday, TODAY } from './plan.mjs';
import { projectOf, slugOf } from './work.mjs';

const away = (from, to) => ({ absences: [{ from, to }] });

const PEOPLE = [
  ['Amara Nwosu', { product: 'high', writing: 'medium' }],
  ['Lena Okafor', { design: 'high', frontend: 'low' }, { workdays: ['mon', 'tue', 'wed', 'thu'] }],
  ['Mia Lindqvist', { backend: 'high', databases: 'medium' }],
  ['Tomás Ferreira', { backend: 'medium', DevOps: 'medium' }, away('2027-04-12', '2027-04-16')],
  ['Priya Raman', { backend: 'medium', security: 'high' }],
  ['Sofia Marino', { frontend: 'high', design: 'low' }],
  ['Kenji Watanabe', { frontend: 'medium', backend: 'low' }],
  ['Raj Patel', { iOS: 'high', Android: 'low' }],
  ['Olga Kovalenko', { Android: 'high', backend: 'low' }, away('2027-03-30', '2027-04-02')],
  ['Jonas Weber', { data: 'high', databases: 'high' }],
  ['Diego Alvarez', { DevOps: 'high', security: 'low', databases: 'low' }],
  ['Noor Haddad', { testing: 'high', writing: 'low' }, away('2027-05-04', '2027-05-07')],
  ['Ben Carter', { testing: 'medium', frontend: 'low' }],
  ['Hannah Fischer', { writing: 'high', testing: 'low' }, { workdays: ['tue', 'wed', 'thu'] }],
];

const PROJECTS = [
  {
    name: 'Checkout',
    start: '2027-02-01',
    features: [
      ['Basket', 'web'],
      ['Card payments', 'service'],
      ['Guest checkout', 'web'],
      ['Vouchers', 'web'],
      ['Refunds', 'service'],
      ['Order history', 'web'],
    ],
  },
  {
    name: 'Mobile app',
    start: '2027-02-08',
    features: [
      ['Passkey sign-in', 'mobile'],
      ['Product search', 'mobile'],
      ['Wish list', 'mobile'],
      ['Parcel tracking', 'mobile'],
      ['Push notifications', 'mobile'],
      ['Offline mode', 'mobile'],
    ],
  },
  {
    name: 'Sales reports',
    start: '2027-02-15',
    features: [
      ['Revenue by region', 'data'],
      ['Report builder', 'web'],
      ['Customer churn', 'data'],
      ['Stock turnover', 'data'],
      ['Scheduled exports', 'service'],
    ],
  },
  {
    name: 'Partner portal',
    start: '2027-03-01',
    features: [
      ['Single sign-on', 'service'],
      ['Catalogue upload', 'web'],
      ['Team roles', 'web'],
      ['Webhooks', 'service'],
      ['Payout statements', 'data'],
      ['Support inbox', 'web'],
    ],
  },
];

/** He has no work of his own yet, and spends his half days on that of others. */
const TRAINEE = { id: 'yusuf', name: 'Yusuf Demir', skills: { backend: 'low' }, capacity: 0.5 };
const PAIRED = ['card-payments-service', 'refunds-service', 'push-notifications-api', 'webhooks-service'];

/** The card provider certifies these features on a day that is fixed. */
const EPIC = { id: 'payments', name: 'Payments', deadline: '2027-04-07' };
const IN_EPIC = /^(card-payments|refunds)-/;

/** The plan keeps its dates, since a duration is the days that a pair needs together. */
function addTraineeAndEpic({ people, projects }) {
  people.push(TRAINEE);
  for (const activity of projects.flatMap(({ activities }) => activities)) {
    if (PAIRED.includes(activity.id)) activity.with = [{ person: TRAINEE.id, load: TRAINEE.capacity }];
    if (IN_EPIC.test(activity.id)) activity.group = EPIC.id;
  }
  const [{ activities, ...checkout }] = projects;
  projects[0] = { ...checkout, groups: [EPIC], activities };
}

/**
 * Four projects that share fifteen people. One developer is ill, which leaves her half-time partner alone on an epic
 * with a date of its own, and the only data engineer's work overruns.
 */
export function mediumExample() {
  const random = new Random(7);
  const portfolio = {
    version: 2,
    name: 'Larkspur Software, first half of 2027',
    ...COMPANY,
    people: PEOPLE.map(([name, skills, more]) => ({ id: slugOf(name.split(' ')[0]), name, skills, ...more })),
    projects: PROJECTS.map((project) => projectOf(project, random)),
  };
  planUntilToday(portfolio, { buffers: [1, 5, 2, 8] }, random);
  addTraineeAndEpic(portfolio);
  portfolio.disruptions = [
    { type: 'absence', person: 'mia', from: TODAY, to: '2027-03-25' },
    { type: 'overrun', project: 'sales-reports', activity: 'customer-churn-pipeline', days: 12 },
  ];
  return portfolio;
}
