// A server and one headless Chromium for the journeys, and the steps that they share.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import axe from 'axe-core';
import { chromium } from 'playwright-core';

/** @import { Page } from 'playwright-core' */
/** @typedef {typeof import('../../main/resources/page/work/app.js')} App */

const PROGRAM = process.env.NETREL ?? fileURLToPath(new URL('../../../../../launcher/target/dist/netrel/bin/netrel', import.meta.url));
const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome'];
const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export async function startSession() {
  const executablePath = BROWSERS.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name))).find(
    existsSync,
  );
  assert.ok(executablePath, 'The journeys need chromium on the PATH.');
  const browser = await chromium.launch({ executablePath, args: QUIET });
  const folder = mkdtempSync(join(tmpdir(), 'netrel-page-'));
  const server = spawn(PROGRAM, ['serve', '--port', '0', '--home', join(folder, 'home')], { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  const [line] = await Promise.race([once(createInterface(server.stdout), 'line'), exited]);
  const link = String(line).replace(/^.* /, '');
  return {
    /** Follows the start-up link, and fails if the page throws, breaks its security policy or asks any other host. @param {(visit: Visit) => Promise<void>} journey @param {import('playwright-core').BrowserContextOptions} device */
    async visit(journey, device = { viewport: { width: 1440, height: 900 } }) {
      const context = await browser.newContext(device);
      const page = await context.newPage();
      /** @type {string[]} */
      const faults = [];
      page.setDefaultTimeout(60_000);
      page.on('pageerror', (error) => faults.push(String(error.stack)));
      page.on(
        'console',
        (message) => message.type() === 'error' && !/status of 40[01]/.test(message.text()) && faults.push(message.text()),
      );
      page.on(
        'request',
        (request) => /^https?:/.test(request.url()) && new URL(request.url()).host !== new URL(link).host && faults.push(request.url()),
      );
      try {
        await page.goto(link);
        await journey(new Visit(page, folder));
        assert.deepEqual(faults, []);
      } finally {
        await context.close();
      }
    },
    async close() {
      await browser.close();
      server.kill();
      await exited;
      rmSync(folder, { recursive: true });
    },
  };
}

export class Visit {
  /** @param {Page} page @param {string} folder */
  constructor(page, folder) {
    this.page = page;
    this.folder = folder;
  }

  /** @param {string} name @param {string} text */
  file(name, text) {
    writeFileSync(join(this.folder, name), text);
    return join(this.folder, name);
  }

  /** What the command line says. @param {string[]} words @returns {Estimate} */
  netrel(...words) {
    return JSON.parse(
      execFileSync(PROGRAM, [...words, '--json', '--home', join(this.folder, 'other')], { encoding: 'utf8', stdio: 'pipe' }),
    );
  }

  /** The page's own module. @returns {Promise<import('playwright-core').JSHandle<App>>} */
  app() {
    return this.page.evaluateHandle("import('./work/app.js')");
  }

  /** Waits until the question is answered or refused, and the map is drawn. */
  async settled() {
    const isSettled = (/** @type {App} */ { workspace }) =>
      workspace.question && !workspace.isUnsettled && !workspace.isReading && !workspace.attempt?.progress;
    await this.page.waitForFunction(isSettled, await this.app());
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
  }

  /** @param {string} path */
  async open(path) {
    await this.page.setInputFiles('#file', path);
    await this.page.waitForSelector('#task');
    await this.settled();
  }

  /** @param {string} id */
  async example(id) {
    await this.click(`#example-${id}`);
  }

  /** @param {string} selector */
  async click(selector) {
    await this.page.click(selector);
    await this.settled();
  }

  /** Types in a field, which may be folded away. @param {string} selector @param {string} text */
  async type(selector, text) {
    await this.page.$eval(selector, (field) => field.closest('details')?.setAttribute('open', ''));
    await this.page.fill(selector, text);
  }

  /** @param {string} selector @param {string} text */
  async enter(selector, text) {
    await this.type(selector, text);
    await this.page.keyboard.press('Enter');
    await this.settled();
  }

  /** Gives a parameter a file. @param {string} name @param {string} path */
  async attach(name, path) {
    await this.page.setInputFiles(`#field-${name}`, path);
    await this.page.waitForSelector(`.field:has(#field-${name}) button`, { state: 'attached' });
    await this.settled();
  }

  /** @param {string} selector @param {string} value */
  async choose(selector, value) {
    await this.page.selectOption(selector, value);
    await this.settled();
  }

  /** @param {string} name */
  async find(name) {
    await this.page.fill('#search', name);
    await this.page.keyboard.press('Enter');
  }

  /** @param {string} selector */
  async text(selector) {
    return (await this.page.locator(selector).allInnerTexts()).join('\n');
  }

  /** The failure probability or the expected loss in view, with every digit. */
  async loss() {
    const result = await (await this.app()).evaluate(({ workspace }) => workspace.step?.result.result ?? workspace.step?.result);
    const loss = result?.failure ?? result?.shortfall;
    assert.ok(loss, `There is no answer, but: ${await this.text('#answer')}`);
    return loss.value;
  }

  /** Where an item is, from the map's corner. @param {string} key */
  async place(key) {
    const [x, y] =
      (await (await this.app()).evaluate(({ map }, wanted) => map.locate(wanted), key)) ?? assert.fail(`${key} is not on the map.`);
    return { x, y };
  }

  /** @param {string} key */
  async clickOnMap(key) {
    await this.page.click('.canvas', { position: await this.place(key) });
  }

  /** How many of the map's pixels have a colour, within a square or in all. @param {string} colour @param {{ x: number, y: number }} [centre] */
  pixels(colour, centre, reach = 15) {
    return this.page.$eval(
      '.canvas canvas',
      (canvas, [wanted, at, half]) => {
        const { width, height } = /** @type {HTMLCanvasElement} */ (canvas);
        const [x, y, w, h] = at ? [at.x - half, at.y - half, 2 * half, 2 * half] : [0, 0, width, height];
        const data = /** @type {HTMLCanvasElement} */ (canvas).getContext('2d')?.getImageData(x, y, w, h).data ?? [];
        let found = 0;
        for (let i = 0; i < data.length; i += 4)
          found += +((data[i] << 16) + (data[i + 1] << 8) + data[i + 2] === Number.parseInt(wanted.slice(1), 16));
        return found;
      },
      /** @type {const} */ ([colour, centre, reach]),
    );
  }

  /** @param {string} selector */
  async download(selector) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.page.click(selector)]);
    const path = join(this.folder, download.suggestedFilename());
    await download.saveAs(path);
    return { path, content: readFileSync(path) };
  }

  /** Fails on anything that axe-core finds against WCAG 2.2 AA or its own best practices. */
  async isAccessible() {
    await this.page.evaluate(`globalThis.axe ?? (() => { ${axe.source} })(); 0`);
    /** @type {import('axe-core').AxeResults} */
    const { violations } = await this.page.evaluate(
      "axe.run({ resultTypes: ['violations'], runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'] })",
    );
    assert.deepEqual(
      violations.flatMap(({ id, nodes }) => nodes.slice(0, 3).map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`)),
      [],
    );
  }
}

/** @param {number} actual @param {number} expected */
export function assertClose(actual, expected) {
  assert.ok(Math.abs(actual - expected) <= 1e-9 * Math.abs(expected), `${actual} is not ${expected}`);
}
