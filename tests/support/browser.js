import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/lib/setup.mjs';

export const launchChromium = (options = {}) => chromium.launch({ executablePath: findChromium(), ...options });

/** A page in a context of its own. `page.errors` gathers uncaught errors and what the console reports as errors. */
export async function newPage(browser, contextOptions = {}) {
  const page = await browser.newPage(contextOptions);
  page.setDefaultTimeout(60_000);
  page.errors = [];
  page.on('pageerror', (error) => page.errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && page.errors.push(message.text()));
  return page;
}
