/** All that the news panel opens. It loads on demand. */
import '../kit/form/form-dialog.js';
import '../people/people.js';
import './hand-on.js';

export { deadlineForm } from '../forms/deadline.js';
export { awayForm, formToEdit, lateStartForm, leavingForm, overrunForm, removal } from '../forms/news.js';
export { progressForm, todayForm } from '../forms/progress.js';
export { actionsFor } from './actions.js';
export { subjectDialog } from './subject-dialog.js';
