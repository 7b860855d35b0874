import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { Folder, launchChromium, ROOT } from '@logback-ts/testing';
import { expect, onTestFinished, test, vi } from 'vitest';

const DEMO = path.join(ROOT, 'examples/demo');
const eventually = (check, timeout = 40_000) => vi.waitFor(check, { timeout, interval: 250 });

test("the demo does what each step of its README's tour says", async () => {
  const names = ['logback.xml', 'logback-access.xml'];
  const folder = new Folder(
    Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(DEMO, name))])),
  );
  const child = folder.spawn([
    path.join(DEMO, 'dist/main.js'),
    '--port',
    '0',
    '--logs',
    'out',
    '--config',
    '.',
  ]);
  let terminal = '';
  let stderr = '';
  child.stdout.setEncoding('utf8').on('data', (text) => (terminal += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text));
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  await eventually(() => expect(terminal + stderr).toContain('The demo is running'));
  const [site, signInUrl] = terminal.match(/http:\S+/g);
  const [adminUrl, token] = signInUrl.split('#token=');
  const page = await browser.newPage();
  await page.goto(site);

  const open = (name) => page.getByRole('navigation').getByRole('link', { name, exact: true }).click();
  const submit = async (name, fields, button) => {
    await open(name);
    for (const [label, value] of Object.entries(fields)) await page.getByLabel(label).fill(value);
    await page.getByRole('button', { name: button }).click();
    return page.locator('output, table').innerText();
  };
  const factor = (number) => submit('Primes', { Number: number }, 'Factor');
  const framed = async (name) => {
    await open(name);
    return page.frameLocator('iframe').locator('table').innerText();
  };
  const reloads = async () => {
    const response = await fetch(`${adminUrl}api/status`, { headers: { authorization: `Bearer ${token}` } });
    return (await response.json()).status.filter(({ message }) => message.startsWith('reloaded')).length;
  };
  const edit = async (change) => {
    const before = await reloads();
    folder.write('logback.xml', change(folder.read('logback.xml')));
    await eventually(async () => expect(await reloads()).toBeGreaterThan(before));
  };
  const uncomment = (step, text) => text.replace(new RegExp(`<!-- Step ${step}\\n([^]*?)-->`), '$1');
  const beats = (text) => text.match(/Still alive/g)?.length ?? 0;
  const logFile = () => folder.read('out/demo.log');

  // 1. Abbreviated names.
  expect(await factor('1001')).toBe('1001 = 7 × 11 × 13');
  await eventually(() => expect(terminal).toMatch(/INFO {3}d\.m\.primes\.NumberCruncher +Factored 1001/));
  await edit((text) => text.replace('<loggerLength>28', '<loggerLength>0'));
  await factor('97');
  await eventually(() => expect(terminal).toMatch(/INFO {3}NumberCruncher +Factored 97/));

  // 2. The zip comes with the next minute, which the steps up to 5 need not wait for.
  const zips = () =>
    fs.readdirSync(folder.path('out')).filter((name) => /^demo\.[\d_-]+\.log\.zip$/.test(name));

  // 3. Recent logs.
  const hostile = '</td><h1>big</h1><script>alert(1)</script>';
  expect(await factor(hostile)).toContain(hostile);
  expect(await framed('Recent logs')).toMatch(
    /Could not factor <\/td><h1>big<\/h1><script>[^]*RangeError[^]*Factored 97/,
  );

  // 4. Beat 12 comes 24 seconds after the start.
  await eventually(async () => expect(await framed('Recent logs')).toMatch(/beat (1[2-9]|[2-9]\d)/));
  expect(terminal).toMatch(/beat 1\b/);
  expect(terminal).not.toContain('beat 11');

  await eventually(() => expect(zips()).not.toEqual([]), 70_000);
  expect(fs.readFileSync(folder.path(`out/${zips()[0]}`), 'latin1')).toMatch(
    /^PK\x03\x04[^]*demo\.[\d_-]+\.log/,
  );
  await open('Files');
  expect(await page.locator('table').innerText()).toContain(zips()[0]);

  // 5. The marker filter. The buffer keeps its beats through the reload, and two more are due in this time.
  const withoutMarkerFilter = folder.read('logback.xml');
  await edit((text) => uncomment(5, text));
  const earlier = beats(await framed('Recent logs'));
  await page.waitForTimeout(4500);
  await factor('55');
  const recent = await framed('Recent logs');
  expect([recent.includes('Factored 55'), beats(recent)]).toEqual([true, earlier]);
  await edit(() => withoutMarkerFilter);

  // 6. Disabled calls.
  expect(await submit('Cost', {}, 'Measure')).toMatch(
    /JSON\.stringify\(cart\)\)\s+[\d.]+ ns\s+log\.trace\('Cart \{\}', cart\)\s+[\d.]+ ns/,
  );
  expect(logFile()).not.toContain('Cart');

  // 7. One user through an OFF root.
  await edit((text) => uncomment(7, text).replace('level="DEBUG"', 'level="OFF"'));
  await factor('2021');
  expect(await submit('Login', { Name: 'alice', Password: 'hunter2' }, 'Log in')).toContain('alice');
  await factor('2023');
  await eventually(() =>
    expect(terminal).toMatch(/TRACE +NumberCruncher +Trying 2 on 2023 .*user=alice[^]*Factored 2023/),
  );
  expect(terminal).toContain('password=[REDACTED]');
  expect(terminal).not.toMatch(/Factored 2021|hunter2/);
  await edit((text) => text.replace('level="OFF"', 'level="DEBUG"'));

  // 8 and 9. The access filter, and the mail.
  expect(await submit('Lottery', { 'Your guess': '50' }, 'Play')).toContain('lower');
  expect(await submit('Lottery', { 'Your guess': '42' }, 'Play')).toContain('You won');
  await open('Files');
  expect(await page.getByLabel('lottery.log').innerText()).toMatch(
    /^.* alice guessed 50\n.* alice guessed 42$/,
  );
  expect(folder.read('out/access.log')).toContain('"GET /primes?number=1001 HTTP/1.1" 200');
  await eventually(async () => {
    await open('Inbox');
    expect(await page.locator('h2').allInnerTexts()).toEqual(['alice won the lottery with 42']);
  });
  expect(await framed('Inbox')).toMatch(/alice guessed 50[^]*alice won/);

  // 10. The admin console.
  await open('Login');
  await page.getByRole('button', { name: 'Log out' }).click();
  await page.getByRole('link', { name: 'Guest' }).waitFor();
  const admin = await browser.newPage();
  await admin.goto(signInUrl);
  await admin.getByLabel('Change the level of demo.mathematics', { exact: true }).click();
  for (const name of ['TRACE', '1 min']) await admin.getByRole('radio', { name, exact: true }).check();
  await admin.getByRole('button', { name: 'Apply' }).click();
  await admin.getByText(/until .*, then inherited/).waitFor();
  await admin.getByRole('link', { name: 'Live logs' }).click();
  await factor('35');
  await admin.getByText('Trying 2 on 35').waitFor();
  await admin.getByRole('link', { name: 'Access' }).click();
  expect(Number(await admin.locator('.figures dd').last().innerText())).toBe(
    folder.lines('out/access.log').length,
  );

  child.kill('SIGTERM');
  expect([await once(child, 'close'), stderr]).toEqual([[0, null], '']);
  expect(logFile() + folder.read('out/access.log')).not.toContain(token);
});
