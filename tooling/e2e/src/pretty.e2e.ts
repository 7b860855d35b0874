// With PRETTY_PICTURE=docs/pretty.png, this also writes the picture that the README shows.
import { stripVTControlCharacters } from 'node:util';
import { Application, launchChromium, runOnTerminal } from '@logback-ts/testing';
import { expect, onTestFinished, test } from 'vitest';
import { terminalHtml } from './terminal-page.ts';

const COLUMNS = 104;

const FILES = {
  'node_modules/router/index.js': 'exports.handle = function handle(route) {\n  route();\n};',
  'src/store.js': `export function save() {
    const cause = Object.assign(new Error('connect ECONNREFUSED 127.0.0.1:5432'), { code: 'ECONNREFUSED' });
    throw new Error('the order could not be saved', { cause });
  }`,
  'src/main.js': `import '@logback-ts/classic';
  import { getLogger, MDC } from '@logback-ts/slf4ts-api';
  import { handle } from 'router';
  import { save } from './store.js';

  const [server, db, cart] = ['shop.server', 'shop.db', 'shop.cart'].map((name) => getLogger(name));
  server.info('Listening on http://localhost:3000', { env: 'development', workers: 2 });
  db.debug('Loaded cart {}', 7, { rows: 1, cached: false });
  MDC.run({ requestId: 'r-1' }, () => {
    cart.info('Added {} to cart {}', 'rope', 7, { tags: new Set(['gift', 'new']) });
    const customer = { name: 'Ines', address: { city: 'Porto', zip: '4000-001' } };
    const items = [{ sku: 'rope', quantity: 2, price: 1550 }, { sku: 'kayak', quantity: 1, price: 88000, note: null }];
    cart.warn('Large order', { total: 91100, cardToken: 'tok_4242', order: { customer, items } });
    setImmediate(() => {
      try {
        handle(function checkout() { save(); });
      } catch (error) {
        cart.error('Checkout failed', error);
      }
    });
  });`,
};

test('with no configuration a terminal gets the pretty layout, and a pipe the default pattern', async () => {
  const app = new Application(FILES);
  const { stdout, code } = await runOnTerminal(app, ['src/main.js'], { columns: COLUMNS });
  const text = stripVTControlCharacters(stdout);
  expect(code).toBe(0);
  expect(text).toMatch(/^\d\d:\d\d:\d\d\.\d{3} {2}INFO {3}shop\.server {2}Listening/);
  expect(text).toMatch(/at save \(src\/store\.js:3:11\)[^]*Caused by: .* code=ECONNREFUSED/);
  expect(text).not.toContain('tok_4242');
  expect((await app.run(['src/main.js'])).stdout).toMatch(
    /^[\d-]{10} [\d:.]{12} INFO {2}shop\.server - Listening/,
  );

  const narrow = await runOnTerminal(app, ['src/main.js'], { columns: 64, env: { NO_COLOR: '1' } });
  const tooLong = narrow.stdout.split('\n').filter((line) => line.length > 64 && !/^ +at /.test(line));
  expect(tooLong).toEqual([]);

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ deviceScaleFactor: 2 });
  await page.setContent(terminalHtml(stdout, COLUMNS));
  const picture = page.locator('pre');
  expect(await picture.innerText()).toBe(text.trimEnd());
  if (process.env.PRETTY_PICTURE) await picture.screenshot({ path: process.env.PRETTY_PICTURE });
});
