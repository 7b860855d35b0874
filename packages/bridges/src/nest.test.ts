import 'reflect-metadata';
import { captureLogs } from '@logback-ts/slf4ts-api/testing';
import { Logger, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { NestLogger } from './nest.ts';

let logs;
beforeEach(() => {
  Logger.overrideLogger(new NestLogger());
  return (logs = captureLogs()).restore;
});

test("Nest's own start-up lines arrive under their contexts", async () => {
  class App {}
  Module({})(App);
  const app = await NestFactory.createApplicationContext(App, { logger: new NestLogger({ prefix: 'nest' }) });
  await app.close();
  expect(logs.events).toContainEqual(
    expect.objectContaining({
      level: 'INFO',
      loggerName: 'nest.InstanceLoader',
      message: 'App dependencies initialized',
    }),
  );
});

test('each method logs at its level', () => {
  const log = new Logger('Cart');
  for (const method of ['verbose', 'debug', 'log', 'warn', 'error', 'fatal']) log[method]('a {}');
  expect(logs.events.map(({ level }) => level).join()).toBe('TRACE,DEBUG,INFO,WARN,ERROR,FATAL');
  expect(new Set(logs.events.map((event) => `${event.loggerName} ${event.message}`))).toEqual(
    new Set(['Cart a {}']),
  );
});

test("a stack or an error is the event's error, with a context or without", () => {
  const error = new TypeError('boom');
  new Logger('Cart').error('failed', error.stack);
  Logger.error('failed', error.stack);
  new Logger('Cart').error(error);
  const expected = { name: 'TypeError', message: 'boom', stack: error.stack };
  expect(logs.events).toMatchObject([
    { loggerName: 'Cart', message: 'failed', error: expected },
    { loggerName: 'nest', message: 'failed', error: expected },
    { loggerName: 'Cart', message: 'boom', error: expected },
  ]);
});

test('objects are fields, and other values join the message', () => {
  const log = new Logger('Cart');
  log.log('placed', { orderId: 7 }, 2);
  log.log({ message: 'paid', total: 3 });
  log.debug(() => 'computed');
  expect(logs.events).toMatchObject([
    { message: 'placed 2', fields: { orderId: 7 } },
    { message: 'paid', fields: { total: 3 } },
    { message: 'computed' },
  ]);
});

test.each([
  [['warn'], 'WARN,ERROR,FATAL'],
  [['verbose', 'error'], 'TRACE,ERROR,FATAL'],
  [['log', 'crit'], 'INFO,FATAL'],
  [[], ''],
])('the log levels %j let %j through', (levels, heard) => {
  Logger.overrideLogger(levels);
  onTestFinished(() => (Logger.logLevels = undefined));
  const log = new Logger('Cart');
  for (const method of ['verbose', 'debug', 'log', 'warn', 'error', 'fatal']) log[method]('a');
  expect(logs.events.map(({ level }) => level).join()).toBe(heard);
});
