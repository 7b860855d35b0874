import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { Application, Folder, ROOT, runOnTerminal } from '@logback-ts/testing';
import { describe, expect, it } from 'vitest';

const MAIN = path.join(ROOT, 'tooling/cli/dist/main.js');
const line = (level, message, more) =>
  `${JSON.stringify({ time: '2024-07-04T15:06:07.089Z', level, logger: 'a', message, ...more })}\n`;
const pretty = (args, input, folder = new Folder()) => folder.run([MAIN, 'pretty', ...args], { input });

describe('logback-ts pretty', () => {
  it('prints a JSON log as the console would have printed its events', async () => {
    const app = new Application();
    const direct = await app.runProgram(`
      import { configure } from '@logback-ts/classic';
      import { getLogger, getMarker, MDC } from '@logback-ts/slf4ts-api';
      configure({
        appenders: { text: { type: 'console' }, json: { type: 'file', file: 'app.log', encoder: 'json' } },
        root: { appenders: ['text', 'json'] },
        redact: { exempt: ['pageToken'] },
      });
      const log = getLogger('shop.cart');
      MDC.run({ user: 'ines' }, () => log.info(getMarker('AUDIT'), 'Paid\\n{}', 3, { pageToken: 't', password: 'p' }));
      const cause = new AggregateError([new TypeError('one'), 'two'], 'both');
      log.error('Failed', Object.assign(new RangeError('no', { cause }), { code: 'E1' }));`);
    expect(direct.stdout).toContain('Caused by: AggregateError');
    expect(await pretty(['app.log'], '', app)).toMatchObject({ code: 0, stdout: direct.stdout, stderr: '' });
  });

  it('filters by level, takes a pattern, and keeps lines that are no events', async () => {
    const others = 'plain\n\n{"broken\n{"level":30}\n';
    const input = line('INFO', 'no') + line('WARN', 'a {} \x1b[2J', { id: 7 }) + others;
    const { stdout } = await pretty(
      ['-l', 'Warn', '-p', '%highlight(%p) %X{id} %m', '--color', 'always'],
      gzipSync(input),
    );
    expect(stdout).toBe(`\x1b[31mWARN\x1b[0;39m 7 a {} \\x1b[2J\n${others}`);
  });

  it('filters and prints the presets and the text formats too', async () => {
    const app = new Application();
    const formats = ['ecs', 'gcp', 'pino', 'logstash', 'logback'];
    const encoders = [...formats.map((format) => ({ type: 'json', format })), 'logfmt', undefined];
    await app.runProgram(`
      import { configure } from '@logback-ts/classic';
      import { getLogger } from '@logback-ts/slf4ts-api';
      const appenders = ${JSON.stringify(encoders.map((encoder, i) => ({ type: 'file', file: `${i}.log`, encoder })))};
      configure({ root: { appenders } });
      getLogger('shop').info('routine', new Error('routine'));
      getLogger('shop').error('serious');`);
    const { stdout } = await pretty(
      ['-l', 'error', '-p', '%p %c %m', ...encoders.map((_, i) => `${i}.log`)],
      '',
      app,
    );
    expect(stdout).toBe('ERROR shop serious\n'.repeat(encoders.length));
  });

  it('uses the pretty layout on a terminal', async () => {
    const folder = new Folder({ 'app.log': line('WARN', 'Low stock', { left: 2 }) });
    const { stdout } = await runOnTerminal(folder, [MAIN, 'pretty', 'app.log'], {
      env: { NO_COLOR: '1', TZ: 'UTC' },
    });
    expect(stdout).toBe('2024-07-04 15:06:07.089  WARN   a  Low stock  left=2\n');
  });

  it.each([
    [['-l', 'wran'], 'did you mean "WARN"'],
    [['-p', '%mesage'], 'did you mean "message"'],
    [['--color', 'yes'], 'auto, always, never'],
  ])('refuses %j', async (args, message) => {
    const { code, stderr } = await pretty(args, '');
    expect(code).toBe(2);
    expect(stderr.split(message)).toHaveLength(2);
  });
});
