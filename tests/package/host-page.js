import { example } from '../support/files.js';

/** The policy of docs/embedding.md, for a widget whose files come from `source`. */
export const smallestPolicy = (source, workers = 'blob:') =>
  `default-src 'none'; script-src 'self' ${source} 'wasm-unsafe-eval'; worker-src ${workers}; connect-src 'self' ${source}`;

/** It tells the host's server of every result and error, and of what the policy blocks. */
const REPORTER = `
  const report = (what) => fetch('report', { method: 'POST', body: JSON.stringify(what) });
  addEventListener('unslip-result', ({ detail }) => report({ delays: detail.ladder.rungs.map((rung) => rung.delay) }));
  addEventListener('unslip-error', ({ detail }) => report({ code: detail.code, message: detail.message }));
  addEventListener('securitypolicyviolation', (event) => report({ blocked: event.effectiveDirective }));
  addEventListener('error', (event) => report({ uncaught: event.message }));
`;

/** The routes of a site that embeds the widget. `reports` fills as its pages report. */
export function hostRoutes(pages) {
  const reports = [];
  const report = async (request, response) => {
    reports.push(JSON.parse(Buffer.concat(await request.toArray())));
    response.end();
  };
  return { reports, routes: { 'portfolio.json': example('small'), 'reporter.js': REPORTER, report, ...pages } };
}

export const widgetTag = (attributes = 'iterations="20"') =>
  `<unslip-widget src="portfolio.json" ${attributes}></unslip-widget>`;

export const hostPage = (scriptFolder, body = widgetTag()) =>
  `<!doctype html><title>Host</title><script src="reporter.js"></script>
   <script type="module" src="${scriptFolder}unslip-widget.js"></script>${body}`;

/** The ladder of examples/small.json. */
export const SOLVED = { delays: [5, 2, 0] };
