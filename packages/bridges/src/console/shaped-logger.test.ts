import { getLogger } from '@logback-ts/slf4ts-api';
import { captureLogs } from '@logback-ts/slf4ts-api/testing';
import { beforeEach, expect, test } from 'vitest';
import { consoleShapedLogger } from '../console.ts';

let logs;
beforeEach(() => (logs = captureLogs()).restore);

test('each method logs at its level, also when it is passed on by itself', () => {
  const { trace, verbose, debug, log, info, warn, error, fatal } = consoleShapedLogger('db');
  for (const method of [trace, verbose, debug, log, info, warn, error, fatal]) method('a');
  expect(logs.events.map(({ level }) => level).join()).toBe('TRACE,TRACE,DEBUG,INFO,INFO,WARN,ERROR,FATAL');
});

test('it formats as the console does, without colours, and a child adds fields', () => {
  const error = new Error('boom');
  consoleShapedLogger(getLogger('db').with({ a: 1 }))
    .child({ b: 2 })
    .warn("\x1b[31mSET x = '{}'\x1b[0m in %d ms", 3, [1], error);
  expect(logs.events).toMatchObject([
    { loggerName: 'db', message: "SET x = '{}' in 3 ms [ 1 ]", fields: { a: 1, b: 2 }, error },
  ]);
});

test('what is no logger is refused', () => {
  expect(() => consoleShapedLogger({ logger: 'db' })).toThrow('takes a logger from getLogger, or the name');
});
