// A real process with a spool goes through a seeded series of faults. No event may go missing without a count and a reason.
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { Application, ROOT } from '@logback-ts/testing';
import { HttpPeer, numbersIn, range, until } from '@logback-ts/testing/shipping';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const PROGRAM = `
  import { createInterface } from 'node:readline';
  import { configure, getContext } from '@logback-ts/classic';
  const say = (answer) => console.log(JSON.stringify(answer));
  getContext().status.subscribe(({ message, error }) => error?.lostEvents && say({ lost: error.lostEvents, message }));
  configure('log.json');
  createInterface(process.stdin).on('line', (line) => {
    const { texts = [], reload, exit } = JSON.parse(line);
    for (const text of texts) getContext().getLogger('app').info(text);
    if (reload) getContext().reload();
    if (exit) process.exit();
    say({ queued: getContext().getAppender('ship').stats.queued });
  });`;

const ANSWERS = [200, 200, 200, 401, 404, 429, 500, 503, 'hang up', 'silence', 'lose the answer'];
const steps = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.record({
      log: fc.integer({ min: 1, max: 300 }),
      bad: fc.constantFrom('', '', 'invalid', 'poison'),
    }),
  },
  { weight: 5, arbitrary: fc.record({ answer: fc.constantFrom(...ANSWERS) }) },
  { weight: 3, arbitrary: fc.record({ wait: fc.integer({ min: 1, max: 150 }) }) },
  { weight: 2, arbitrary: fc.record({ reload: fc.constantFrom('level', 'url', 'concurrency') }) },
  { weight: 2, arbitrary: fc.record({ end: fc.constantFrom('SIGTERM', 'SIGKILL', 'exit', 'close') }) },
);

test.each([1, 2, 3])(
  'with seed %i, each event is delivered, or counted as dropped for a reason in the manual',
  async (seed) => {
    const [delivered, bad, losses] = [new Set(), new Set(), []];
    const settings = { level: 0, url: 0, concurrency: 0 };
    const lost = () => losses.reduce((sum, loss) => sum + loss.lost, 0);
    let [answer, logged] = [200, 0];
    const peer = await new HttpPeer((response, { body }) => {
      const isUp = answer === 200 || answer === 'lose the answer';
      const status = !isUp ? answer : body.includes('invalid') ? 400 : body.includes('poison') ? 500 : 200;
      if (status === 200) for (const number of numbersIn(body)) delivered.add(number);
      if (typeof answer === 'number') response.writeHead(status).end();
      else if (answer !== 'silence') response.destroy();
    }).up();
    const app = new Application({ 'main.js': PROGRAM });
    const spooled = () => {
      const names = fs.existsSync(app.path('spool')) ? fs.readdirSync(app.path('spool')) : [];
      // A file is renamed as it grows.
      const read = (name) => fs.promises.readFile(app.path(`spool/${name}`), 'utf8').catch(() => '');
      return Promise.all(names.map(read)).then((texts) => new Set(numbersIn(texts.join())));
    };

    function save() {
      const ship = {
        ...{
          type: 'http',
          url: `${peer.url}/${settings.url}`,
          concurrency: 1 + (settings.concurrency % 2) * 3,
          pattern: '%msg%n',
        },
        ...{ spoolDir: 'spool', maxQueueBytes: '64KB', batchSize: 50, batchDelay: 5 },
        ...{ retryDelay: 2, maxRetryDelay: 20, timeout: '1s', flushTimeout: 200 },
      };
      const loggers = { db: settings.level % 2 ? 'debug' : 'info' };
      app.write(
        'log.json',
        JSON.stringify({ shutdownHook: true, appenders: { ship }, root: { appenders: ['ship'] }, loggers }),
      );
    }

    let child;
    let onAnswer;
    let onExit;
    const ask = (request) =>
      new Promise((resolve, reject) => {
        [onAnswer, onExit] = [resolve, () => reject(new Error('the program ended without an answer'))];
        child.stdin.write(`${JSON.stringify(request)}\n`);
      });
    function start() {
      child = app.spawn(['main.js']).on('exit', () => onExit());
      createInterface(child.stdout).on('line', (line) =>
        line.includes('"lost"') ? losses.push(JSON.parse(line)) : onAnswer(JSON.parse(line)),
      );
      return ask({});
    }

    function log(count, mark) {
      if (mark) bad.add(logged + (count >> 1));
      return ask({ texts: range(count).map(() => `event ${logged} ${bad.has(logged++) ? mark : ''}`) });
    }

    async function end(how) {
      const closed = once(child, 'close');
      // A kill may cost the last second, so it waits until the appender has sent, saved or dropped each event by itself.
      const isSafe = (saved) => {
        const missing = range(logged).filter((n) => !delivered.has(n) && !saved.has(n));
        return missing.every((n) => bad.has(n)) && missing.length <= lost();
      };
      if (how === 'SIGKILL') await until(async () => isSafe(await spooled()));
      if (how === 'exit') child.stdin.write('{"exit":true}\n');
      else if (how === 'close') child.stdin.end();
      else child.kill(how);
      await closed;
    }

    save();
    await start();
    for (const step of fc.sample(steps, { seed, numRuns: 60 })) {
      if (step.log) await log(step.log, step.bad);
      if (step.answer) answer = step.answer;
      if (step.wait) await sleep(step.wait);
      if (step.reload) {
        settings[step.reload]++;
        save();
        await ask({ reload: true });
      }
      if (step.end) await end(step.end).then(start);
    }
    answer = 200;
    // A bad event is dropped only while the server accepts others.
    // After a reload, `queued` leaves out what the old appender is still sending, so the spool is checked too.
    const isDone = async () => (await ask({})).queued === 0 && (await spooled()).size === 0;
    await until(async () => (await isDone()) || void (await log(1)));
    await end('close');

    const manual = fs.readFileSync(path.join(ROOT, 'docs/delivery.md'), 'utf8');
    expect(range(logged).filter((n) => !delivered.has(n))).toEqual([...bad]);
    // After a kill, a file is sent again, and its bad events are counted again.
    expect(lost()).toBeGreaterThanOrEqual(bad.size);
    expect(losses.filter(({ message }) => !manual.includes(`| ${message.split(':')[0]} `))).toEqual([]);
    expect(await spooled()).toEqual(new Set());
  },
  180_000,
);
