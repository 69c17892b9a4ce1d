/** What "Will it hold?" shows once it is opened. It loads on demand. */
import './spread-field.js';

export { keyPeopleTable } from './key-people.js';
export { riskChart } from './risk-chart.js';
