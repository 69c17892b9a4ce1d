import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium, newPage } from '../../support/browser.js';
import { serveModule } from '../../support/harness.js';

const policy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'; worker-src 'self' blob:";

/** One page with panels.js for a whole test file, under a strict policy. Any error in the page fails its test. */
export function usePanels(contextOptions) {
  const stage = {
    open: (portfolio, changes) => stage.page.evaluate((args) => window.panels.open(...args), [portfolio, changes]),
    read: (name) => stage.page.evaluate((name) => window.panels[name], name),
    document: () => stage.page.evaluate(() => window.panels.view.document),
  };
  let server, browser;
  beforeAll(async () => {
    server = await serveModule('tests/ui/support/panels.js', { headers: { 'content-security-policy': policy } });
    browser = await launchChromium();
    stage.page = await newPage(browser, contextOptions);
    await stage.page.goto(server.url);
  });
  afterEach(() => expect(stage.page.errors.splice(0)).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });
  return stage;
}
