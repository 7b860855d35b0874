import fs from 'node:fs';
import { ListAppender } from '@logback-ts/core';
import { Application, Folder } from '@logback-ts/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { LoggerContext } from '../context/logger-context.ts';

function open(file) {
  const context = new LoggerContext();
  context.status.subscribe(() => {});
  context.configure(file);
  onTestFinished(() => context.stop());
  return context;
}

const yaml = (level) => `scan: true\nroot: ${level}\n`;
const reaches = (context, level) =>
  vi.waitFor(() => expect(context.getLogger('a').getEffectiveLevel()).toBe(level), { timeout: 20_000 });

test('a saved change takes effect, whether the file is rewritten, replaced or briefly gone', async () => {
  const folder = new Folder({ 'logback.yaml': yaml('info') });
  const context = open(folder.path('logback.yaml'));
  folder.write('logback.yaml', yaml('warn'));
  await reaches(context, 'WARN');
  fs.renameSync(folder.write('new', yaml('off')), folder.path('logback.yaml'));
  await reaches(context, 'OFF');
  fs.rmSync(folder.path('logback.yaml'));
  await vi.waitFor(() => expect(context.status.list().at(-1).message).toContain('was not reloaded'), {
    timeout: 20_000,
  });
  folder.write('logback.yaml', yaml('error'));
  await reaches(context, 'ERROR');
});

test('so does the swap of a link above it, as for a Kubernetes ConfigMap', async () => {
  const folder = new Folder({ 'v1/logback.yaml': yaml('info'), 'v2/logback.yaml': yaml('warn') });
  fs.symlinkSync('v1', folder.path('..data'));
  fs.symlinkSync('..data/logback.yaml', folder.path('logback.yaml'));
  const context = open(folder.path('logback.yaml'));
  fs.symlinkSync('v2', folder.path('..tmp'));
  fs.renameSync(folder.path('..tmp'), folder.path('..data'));
  await reaches(context, 'WARN');
});

test('so does a change to an included file, and an optional one that appears', async () => {
  const folder = new Folder({
    'logback.xml': `<configuration scan="true" scanPeriod="5 minutes">
      <include resource="base.xml"/><include resource="local.xml" optional="true"/></configuration>`,
    'base.xml': '<included><root level="info"/></included>',
  });
  const context = open(folder.path('logback.xml'));
  folder.write('base.xml', '<included><root level="warn"/></included>');
  await reaches(context, 'WARN');
  folder.write('local.xml', '<included><root level="off"/></included>');
  await reaches(context, 'OFF');
});

test('the watcher lets the process end', async () => {
  const app = new Application({ 'logback.yaml': yaml('info') });
  const outcome = await app.runProgram(`import { getContext } from '@logback-ts/classic';
    console.log(getContext().configurationFile);`);
  expect(outcome).toMatchObject({ code: 0, stdout: `${app.path('logback.yaml')}\n` });
});

test('a broken file leaves the old set-up running, and its problems are returned and reported', () => {
  const folder = new Folder();
  const text = `appenders: { f: { type: file, file: '${folder.path('app.log')}', pattern: '%msg%n' } }\nroot: { appenders: [f] }\n`;
  const context = open(folder.write('logback.yaml', text));
  folder.write('logback.yaml', `${text.replace('app.log', 'other.log')}loggers: { a: loud }`);
  expect(context.reload()).toMatchObject([
    { severity: 'error', line: 3, message: expect.stringContaining('"loud"') },
  ]);
  context.getLogger('a').info('still');
  expect(folder.read('app.log')).toBe('still\n');
  expect(fs.existsSync(folder.path('other.log'))).toBe(false);
  expect(context.status.list().filter(({ level }) => level === 'ERROR')).toHaveLength(1);
});

test('100 reloads under load lose, double and leak nothing, and keep what code has added', async () => {
  const folder = new Folder();
  const version = (n) => `scan: true
shutdownHook: true
appenders:
  file: { type: file, file: '${folder.path('app.log')}', append: false, immediateFlush: ${n % 2 === 0}, pattern: '%msg%n' }
  queue: { type: async, appenders: [file] }
root: { appenders: [${n % 3 === 0 ? 'queue' : 'file'}] }`;
  const context = open(folder.write('logback.yaml', version(0)));
  const [log, added] = [context.getLogger('a'), new ListAppender()];
  log.addAppender(added);
  log.setLevel('info');
  context.addTurboFilter(({ template }) => template !== 'denied' && 'NEUTRAL');
  const held = () => [
    fs.existsSync('/proc/self/fd') && fs.readdirSync('/proc/self/fd').length,
    context.appenders.length,
    process.listenerCount('SIGTERM'),
    process.listenerCount('exit'),
  ];
  let count = 0;
  let before;
  for (let n = 1; n <= 102; n++) {
    for (let i = 0; i < 50; i++) log.info('{}', count++);
    log.info('denied');
    log.debug('too low');
    folder.write('logback.yaml', version(n));
    expect(context.reload()).toEqual([]);
    if (n % 6 !== 0) continue;
    await context.flush();
    expect(held()).toEqual((before ??= held()));
  }
  expect(folder.lines('app.log')).toEqual(Array.from({ length: count }, (_, i) => String(i)));
  expect(added.list).toHaveLength(count);
});

test('debug and status listeners end with the configuration that set them', () => {
  const heard = [];
  const context = new LoggerContext();
  context.configure({ statusListeners: [({ message }) => heard.push(message)] });
  context.status.add('WARN', 'test', 'first');
  context.configure({ statusListeners: ['silent'], debug: true });
  expect(context.status.verbose).toBe(true);
  context.configure({ statusListeners: ['silent'] });
  context.status.add('WARN', 'test', 'second');
  expect([heard, context.status.verbose]).toEqual([['first'], false]);
});

test('there is nothing to reload after a configuration in code, or a stop', async () => {
  const context = open(new Folder().write('logback.yaml', yaml('info')));
  await context.stop();
  expect(context.reload()).toMatchObject([
    { severity: 'error', message: expect.stringContaining('nothing to reload') },
  ]);
  context.configure({ scan: true });
  expect(context.status.list().at(-1).message).toContain('only data files are scanned');
  expect(context.configurationFile).toBeUndefined();
});
