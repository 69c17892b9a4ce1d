import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { inRoot } from '../support/files.js';
import { openInFirefox } from '../support/firefox.js';
import { serve } from '../support/server.js';
import { hostPage, hostRoutes, smallestPolicy, SOLVED } from './host-page.js';

/** Goes on to the widget's page once this one shows its verdict, has painted its timeline, and has loaded all panels. */
const ONWARD = `
  const within = (root) => [...root.querySelectorAll('*')].flatMap((node) => [node, ...(node.shadowRoot ? within(node.shadowRoot) : [])]);
  const isPainted = (canvas) => canvas.width > 0 && canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
  addEventListener('unslip-result', () => {
    const timer = setInterval(() => {
      const nodes = within(document);
      if (!nodes.some((node) => /9 working days late/.test(node.textContent))) return;
      if (!nodes.some((node) => node.localName === 'canvas' && isPainted(node))) return;
      if (!customElements.get('unslip-share')) return;
      clearInterval(timer);
      location = 'widget';
    }, 200);
  });
`;

test('in Firefox, the page works, and so does the widget from another origin under the smallest policy', async () => {
  const cdn = await serve({ headers: { 'access-control-allow-origin': '*' } });
  const page = readFileSync(inRoot('dist/site/index.html'), 'utf8').replace(
    '</title>',
    `</title><script src="reporter.js"></script><script src="onward.js"></script>`,
  );
  const widget = (request, response) =>
    response
      .writeHead(200, { 'content-type': 'text/html', 'content-security-policy': smallestPolicy(cdn.origin, 'blob:') })
      .end(hostPage(cdn.url));
  const { routes, reports } = hostRoutes({ '': page, widget, 'onward.js': ONWARD });
  const host = await serve({ base: '/tools/unslip/', routes });
  const firefox = await openInFirefox(`${host.url}?src=portfolio.json&iterations=20`);
  onTestFinished(() => Promise.all([firefox.close(), host.close(), cdn.close()]));

  // Firefox holds its own request for the site's icon against the policy.
  await expect
    .poll(() => reports.filter(({ blocked }) => blocked !== 'img-src'), { timeout: 100_000 })
    .toEqual([SOLVED, SOLVED]);
});
