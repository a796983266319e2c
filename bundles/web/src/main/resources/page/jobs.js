// The list of earlier jobs, a page at a time.
import { call } from './api.js';
import { button, fill, h, notice, table } from './dom.js';

const FIRST_PAGE = 'jobs?results=false&limit=25';

export async function listJobs(container, onOpen, page = FIRST_PAGE) {
  const attempt = (action) => () => action().catch((error) => container.prepend(notice('error', error.message)));
  const turnTo = (other) => attempt(() => listJobs(container, onOpen, other));
  const response = await call(page);
  const jobs = await response.json();
  const older = /<\/api\/v1\/([^>]+)>/.exec(response.headers.get('Link'))?.[1];
  const rows = jobs.map(({ id, title, state, submitted }) => [
    button(title, () => onOpen(id), { className: 'link' }),
    h('span', { className: `badge ${state}` }, state),
    new Date(submitted).toLocaleString(),
    button('Delete', attempt(async () => {
      if (!confirm(`Delete "${title}" and its results?`)) return;
      await call(`jobs/${id}`, { method: 'DELETE' });
      await listJobs(container, onOpen, page);
    }), { className: 'link', 'aria-label': `Delete ${title}` }),
  ]);
  fill(container,
    rows.length ? table(['Job', 'State', 'Submitted', ''], rows) : h('p', { className: 'muted' }, 'There are no jobs here.'),
    h('div', { className: 'buttons' },
      page !== FIRST_PAGE && button('Newest', turnTo(FIRST_PAGE)),
      older && button('Older', turnTo(older))));
}
