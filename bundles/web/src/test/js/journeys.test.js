// What a planner does on the page. Numbers are held to formulas, or to the command line.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { assertClose, startSession } from './session.js';

const session = await startSession();
after(() => session.close());

const RING = 'id,from,to,q\nab,a,b,0.1\nbc,b,c,0.1\nca,c,a,0.1\n';
const PHONE = { viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true };

/** The chance that two or more of a ring's three links are down. @param {number} x @param {number} y @param {number} z */
const ringFails = (x, y, z) => x * y + y * z + z * x - 2 * x * y * z;

test('the audit asks in words for what is missing, and then answers', () =>
  session.visit(async (visit) => {
    await visit.page.waitForSelector('#example-water');
    await visit.isAccessible();
    await visit.example('water');
    assert.match(await visit.text('.ask'), /Failures of a link \(per km and year\)[\s\S]*Time to repair \(hours\)/);
    assert.match(await visit.text('.findings'), /3 single points of failure/);
    await visit.page.$$eval('#side details', (groups) => groups.map((group) => group.setAttribute('open', '')));
    assert.doesNotMatch(await visit.page.$eval('main', (main) => main.textContent ?? ''), /(?<!\w)--[a-z]/);
    await visit.isAccessible();

    await visit.type('#ask-failures-per-km', '0.2');
    await visit.enter('#ask-repair-hours', '8');
    assert.match(await visit.text('.findings'), /Outages a year/);
    assert.equal(await visit.text('.ask'), '');
    await visit.isAccessible();

    const loss = await visit.loss();
    await visit.page.reload();
    await visit.settled();
    assert.equal(await visit.loss(), loss);
    assert.equal(await visit.page.inputValue('#field-repair-hours'), '8');
  }));

test('a table of sites is asked for its range', () =>
  session.visit(async (visit) => {
    await visit.open(visit.file('sites.csv', 'id,x,y\na,0,0\nb,1,0\nc,2,0\n'));
    await visit.enter('#ask-range', '1.5');
    await visit.enter('#ask-link-q', '10%');
    assertClose(await visit.loss(), 0.19);
  }));

test('an answer goes as soon as its inputs change, and an error points at its field', () =>
  session.visit(async (visit) => {
    const { page } = visit;
    await visit.open(visit.file('ring.csv', RING));
    await visit.type('#field-node-q', '2');
    assert.equal(await visit.text('.answer, .findings'), '');
    assert.doesNotMatch(await visit.text('.tabs, .legend'), /matters|risk/);
    await page.keyboard.press('Escape');
    assertClose(await visit.loss(), 0.028);

    for (const [name, text] of [
      ['node-q', '2'],
      ['terminals', 'a, nowhere'],
      ['down-links', 'xy'],
    ]) {
      await visit.enter(`#field-${name}`, text);
      assert.deepEqual(await page.$$eval('[aria-invalid=true]', (fields) => fields.map(({ id }) => id)), [`field-${name}`]);
      assert.equal(await visit.text('.answer'), '');
      await page.click('#correct');
      await page.waitForSelector(`#field-${name}:focus`);
      await visit.click('#undo');
      assertClose(await visit.loss(), 0.028);
    }
    await visit.attach('hazards', visit.file('ducts.csv', 'id,q,links\nduct,0.1,zz\n'));
    assert.match(await visit.text('.field:has(#field-hazards) .fault'), /ducts.csv, line 2/);
    await visit.isAccessible();
  }));

test('each edit is answered, undone and saved', () =>
  session.visit(async (visit) => {
    const { page } = visit;
    await visit.open(visit.file('ring.csv', RING));
    await visit.clickOnMap('link:ab');
    await visit.type('#edit-q', '7');
    await page.keyboard.press('Enter');
    assert.match(await visit.text('.inspector .fault'), /from 0 to 1/);
    assert.equal(await visit.text('.answer'), '');
    await visit.enter('#edit-q', '50%');
    assertClose(await visit.loss(), ringFails(0.5, 0.1, 0.1));
    assert.match(await visit.text('.change'), /Worse: 3.6 times as high[\s\S]*0\.028\s+0\.1/);

    await visit.type('#edit-hazard', 'duct');
    await visit.enter('#edit-chance', '0.01');
    await visit.clickOnMap('link:bc');
    await visit.enter('#edit-hazard', 'duct');
    assertClose(await visit.loss(), 0.01 + 0.99 * ringFails(0.5, 0.1, 0.1));

    await visit.clickOnMap('node:a');
    await page.click('#new-link summary');
    await page.click('#pick-end');
    await visit.clickOnMap('node:b');
    assert.equal(await page.inputValue('#link-q'), '0.1');
    await visit.isAccessible();
    await visit.click('#add-link');
    const edited = 0.01 * ringFails(0.1, 1, 0.1) + 0.99 * ringFails(0.05, 0.1, 0.1);
    assertClose(await visit.loss(), edited);

    await visit.find('duct');
    await visit.click('#down');
    assertClose(await visit.loss(), 0.19);
    await visit.click('#undo');
    assertClose(await visit.loss(), edited);
    assertClose(visit.netrel('analyse', (await visit.download('#save')).path).failure?.value ?? 0, edited);

    await visit.find('new-1');
    await visit.click('#down');
    await visit.click('#remove');
    await visit.find('bc');
    await visit.click('[aria-label="Take it out of duct"]');
    assertClose(await visit.loss(), ringFails(0.505, 0.1, 0.1));
    while (await page.getAttribute('#undo', 'title')) await visit.click('#undo');
    assertClose(await visit.loss(), 0.028);
    await visit.click('#redo');
    assertClose(await visit.loss(), ringFails(0.5, 0.1, 0.1));
  }));

test('an edit keeps the further tables, and rates still take effect after it', () =>
  session.visit(async (visit) => {
    const links = visit.file('pipes.csv', 'id,from,to,Length (km)\nsa,s,a,2\nab,a,b,3\nsb,s,b,4\n');
    const valves = visit.file('valves.csv', 'link,node\nsa,s\nsb,s\nab,b\n');
    const nodes = (/** @type {number} */ demand) => visit.file('junctions.csv', `id,demand,supply\ns,,100\na,${demand},\nb,7,\n`);
    const expected = (/** @type {number} */ demand, /** @type {string} */ hours) =>
      visit.netrel(
        'analyse',
        links,
        '--measure',
        'supply',
        '--nodes',
        nodes(demand),
        '--valves',
        valves,
        '--failures-per-km',
        '5',
        '--repair-hours',
        hours,
      ).shortfall?.value ?? 0;
    await visit.open(links);
    await visit.enter('#field-repair-hours', '8');
    await visit.enter('#field-failures-per-km', '5');
    await visit.attach('nodes', nodes(5));
    await visit.attach('valves', valves);
    await visit.find('a');
    await visit.enter('#edit-demand', '11');
    assertClose(await visit.loss(), expected(11, '8'));
    await visit.page.click('#back');
    await visit.enter('#field-repair-hours', '20');
    assertClose(await visit.loss(), expected(11, '20'));
  }));

test('an edit keeps the measure that a table implied', () =>
  session.visit(async (visit) => {
    await visit.open(visit.file('ring.csv', RING));
    await visit.choose('#task', 'analyse');
    await visit.attach('demands', visit.file('traffic.csv', 'from,to,volume\na,b,10\n'));
    await visit.find('ab');
    await visit.enter('#edit-q', '0.5');
    assertClose(await visit.loss(), 10 * 0.5 * 0.19);
  }));

test('an adopted design has the value that the optimiser gave it', () =>
  session.visit(async (visit) => {
    await visit.open(visit.file('path.csv', 'from,to\na,b\nb,c\n'));
    await visit.enter('#ask-link-q', '0.1');
    await visit.choose('#task', 'optimise reinforce');
    await visit.click('#run');
    assert.match(await visit.text('.change'), /With this design[\s\S]*Better[\s\S]*0\.19\s+0\.028/);
    assert.match(await visit.text('.legend'), /Added/);
    await visit.isAccessible();
    await visit.click('#adopt');
    assertClose(await visit.loss(), 0.028);
    assert.match(await visit.text('.map-title, .change'), /3 links[\s\S]*Adopted the design[\s\S]*0\.19\s+0\.028/);
    assert.equal(await visit.page.inputValue('#task'), 'audit');

    await visit.choose('#field-measure', 'connected-sensors');
    await visit.choose('#task', 'optimise sinks');
    await visit.enter('#field-sinks', 'a');
    await visit.click('#run');
    await visit.click('#adopt');
    assertClose(await visit.loss(), 0.01);
  }));

test('a table is whole, sorts, downloads, and follows the map both ways', () =>
  session.visit(async (visit) => {
    const { page } = visit;
    const rows = Array.from({ length: 1200 }, (_, i) => `${i === 7 ? '=1+1' : `L${i}`},hub,n${i},${(i + 1) / 1e7}`);
    await visit.open(visit.file('star.csv', `id,from,to,q\n${rows.join('\n')}\n`));
    await page.click('.tabs >> text=What matters most');
    assert.equal(await visit.text('#extent'), '1–50 of 1,200 rows');
    await page.click('th >> text=Chance down');
    await page.click('th >> text=Chance down');
    await page.click('#tables tbody tr');
    assert.equal(await visit.text('.inspector h2'), 'hub – n0');

    await visit.find('L600');
    assert.match(await visit.text('tr.selected'), /L600/);
    assert.equal(await visit.text('#extent'), '601–650 of 1,200 rows');
    await page.click('.tabs >> text="Links"');
    const lines = String((await visit.download('text=Download CSV')).content)
      .trim()
      .split('\n');
    assert.equal(lines.length, 1201);
    assert.match(lines[8], /,'=1\+1,8e-7,/);
  }));

test('the map keeps its view and its sizes, and draws coasts, hazards and holes', () =>
  session.visit(async (visit) => {
    const { page } = visit;
    const [sea, hazard, covered, hole, node] = ['#e4eef4', '#e6d9f7', '#e9f4ec', '#fbe5e1', '#3d5361'];
    await visit.example('backbone');
    await visit.choose('#task', 'info');
    while ((await visit.pixels(sea)) === 0) await page.waitForTimeout(50);
    assert.equal(await visit.pixels(sea, await visit.place('node:PRG')), 0);
    assert.ok((await visit.pixels(sea, await visit.place('link:LIS-LON'))) > 500);

    const size = await visit.pixels(node, await visit.place('node:FRA'), 6);
    await page.click('[aria-label="Zoom in"]');
    await page.click('[aria-label="Zoom in"]');
    await visit.settled();
    const zoomed = await visit.place('node:FRA');
    assert.ok(size > 30 && Math.abs((await visit.pixels(node, zoomed, 6)) - size) < 12);
    await visit.attach('hazards', visit.file('ducts.csv', 'id,q,links\nduct,0.001,FRA--PAR\n'));
    assert.ok((await visit.pixels(hazard, await visit.place('hazard:duct'))) > 50);
    await visit.choose('#task', 'audit');
    assert.deepEqual(await visit.place('node:FRA'), zoomed);
    const { content } = await visit.download('text=Save picture');
    assert.equal(content.subarray(1, 4).toString(), 'PNG');
    assert.equal(content.readUInt32BE(16), 2 * (await page.$eval('.canvas', ({ clientWidth }) => clientWidth)));

    await page.click('#open');
    await visit.example('sensors');
    const holes = await visit.pixels(hole);
    assert.ok(holes > 0 && (await visit.pixels(covered)) > 10 * holes);
    await visit.find('24');
    await visit.click('#down');
    assert.ok((await visit.pixels(hole)) > 1.2 * holes);
  }));

test('jobs show their questions and answers, and two are compared', () =>
  session.visit(async (visit) => {
    const { page } = visit;
    await visit.open(visit.file('ring.csv', RING));
    await visit.find('ab');
    await visit.enter('#edit-q', '0.5');
    await page.click('#open-jobs');
    await page.waitForSelector('#jobs-dialog tbody');
    assert.match(
      await visit.text('#jobs-dialog tbody tr:first-child'),
      /ring \(1 change\).json[\s\S]*Audit the network · All nodes are connected[\s\S]*0\.1 exact/,
    );
    await page.check('#jobs-dialog tr:nth-child(1) input');
    await page.check('#jobs-dialog tr:nth-child(2) input');
    await visit.isAccessible();
    await page.click('#compare-jobs');
    await page.waitForSelector('.side-by-side');
    assert.match(await visit.text('.side-by-side'), /Worse: 3.6 times as high[\s\S]*Link a – b, chance down\s+0\.1\s+0\.5/);
    await visit.isAccessible();
  }));

test('a job of several steps shows each with its own inputs and no form', () =>
  session.visit(async (visit) => {
    const steps = [
      { command: 'optimise', optimiser: 'reinforce', remove: 1 },
      { command: 'analyse', terminals: ['a', 'b', 'c'] },
    ];
    const pipeline = JSON.stringify({ network: { name: 'ring.csv', text: RING }, steps });
    await visit.page.evaluate(`import('./work/api.js').then(({ post }) => post('jobs', ${pipeline}))`);
    await visit.page.click('#open-jobs');
    await visit.click('#jobs-dialog td button');
    assert.match(await visit.text('.legend'), /Left out/);
    await visit.click('text=2. analyse');
    assertClose(await visit.loss(), 0.19);
    assert.match(await visit.text('.map-title, .inputs'), /2 links[\s\S]*--terminals a,b,c/);
    assert.equal(await visit.page.locator('#side input').count(), 0);
  }));

test('every mark on the map has a contrast of 3 to 1 with its ground', () =>
  session.visit(async ({ page }) => {
    /** @type {{ inks: number[][], grounds: number[][] }} */
    const { inks, grounds } = await page.evaluate(`import('./map-style.js').then(({ INK, GROUND, TINT, heatColour }) => {
      const parts = (colour) => Object.values(d3.rgb(colour)).slice(0, 3);
      return { inks: [...Object.values(INK), ...d3.quantize(heatColour, 13)].map(parts), grounds: [...Object.values(GROUND), TINT.covered].map(parts) };
    })`);
    const linear = (/** @type {number} */ part) => (part <= 10 ? part / 255 / 12.92 : ((part / 255 + 0.055) / 1.055) ** 2.4);
    const luminance = (/** @type {number[]} */ [r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
    assert.deepEqual(
      inks.filter((ink) => grounds.some((ground) => (luminance(ground) + 0.05) / (luminance(ink) + 0.05) < 3)),
      [],
    );
  }));

test('a wrong token is asked for again', () =>
  session.visit(async (visit) => {
    const { page } = visit;
    await page.waitForSelector('#example-water');
    const token = await page.evaluate(() => localStorage.getItem('netrel-token') ?? '');
    await page.evaluate(() => localStorage.setItem('netrel-token', 'wrong'));
    await page.reload();
    await page.waitForSelector('text=The last token was not accepted.');
    await visit.isAccessible();
    await page.fill('#token', token);
    await Promise.all([page.waitForEvent('load'), page.keyboard.press('Enter')]);
    await visit.open(visit.file('ring.csv', RING));
    assertClose(await visit.loss(), 0.028);
  }));

test('the keyboard alone picks terminals, takes a link down and undoes it', () =>
  session.visit(async (visit) => {
    const { keyboard } = visit.page;
    /** @param {string} selector */
    const tabTo = async (selector, key = 'Tab') => {
      for (let presses = 0; !(await visit.page.$(`${selector}:focus`)); presses++) {
        assert.ok(presses < 80, `${selector} cannot be reached.`);
        await keyboard.press(key);
      }
    };
    await visit.open(
      visit.file(
        'line.json',
        '{"nodes": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 1, "y": 0}, {"id": "c", "x": 2, "y": 0}], "links": [{"from": "a", "to": "b", "q": 0.1}, {"from": "b", "to": "c", "q": 0.2}]}',
      ),
    );
    await tabTo('#pick-terminals');
    for (const key of ['Enter', 'ArrowRight', 'Enter', 'ArrowRight', 'Enter']) await keyboard.press(key);
    assert.equal(await visit.text('.answer'), '');
    await visit.isAccessible();
    await tabTo('#done');
    await keyboard.press('Enter');
    await visit.settled();
    assertClose(await visit.loss(), 0.1);

    await tabTo('tbody button');
    await keyboard.press('Enter');
    await tabTo('#down', 'Shift+Tab');
    await keyboard.press('Enter');
    await visit.settled();
    assertClose(await visit.loss(), 1);
    await keyboard.press('Control+z');
    await visit.settled();
    assertClose(await visit.loss(), 0.1);
  }));

test('a phone has one column, in which a tap inspects', () =>
  session.visit(async (visit) => {
    const { page } = visit;
    await visit.example('power');
    await page.tap('.canvas', { position: await visit.place('node:North') });
    assert.equal(await page.inputValue('#edit-demand'), '22');
    await page.tap('.jumps >> text=Tables');
    assert.ok(Math.abs(await page.$eval('#tables', (tables) => tables.getBoundingClientRect().top)) < 200);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width);
    await page.tap('.jumps >> text=Map');
    await visit.isAccessible();
  }, PHONE));

test('methods stand side by side', () =>
  session.visit(async (visit) => {
    await visit.open(visit.file('ring.csv', RING));
    await visit.enter('#field-time-limit', '200ms');
    await visit.choose('#task', 'analyse');
    await visit.page.click('#compare');
    await visit.page.waitForSelector('text=All have run.');
    assert.match(await visit.text('.comparison'), /frontier\s+exact\s+0\.028/);
    assert.match(await visit.text('.comparison'), /disjoint-paths\s+bounds/);
    await visit.isAccessible();
  }));

test('the report that is downloaded draws its map with no server', () =>
  session.visit(async (visit) => {
    await visit.example('sensors');
    const { path } = await visit.download('text=Report to print');
    await visit.page.goto(pathToFileURL(path).href);
    await visit.page.waitForSelector('.legend >> text=Hole in the cover');
    assert.ok((await visit.pixels('#e9f4ec')) > 1000);
  }));
