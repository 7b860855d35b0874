import { captureLogs } from '@logback-ts/slf4ts-api/testing';
import { beforeEach, expect, test } from 'vitest';
import winston from 'winston';
import { NestLogger } from './nest.ts';
import { pinoShapedLogger } from './pino.ts';
import { winstonTransport } from './winston.ts';

let logs;
beforeEach(() => (logs = captureLogs()).restore);

class Account {
  id = 7;
  pin = 'hush';
  toJSON() {
    return { id: this.id };
  }
}
const literal = () => ({ id: 7, pin: 'hush', toJSON: Account.prototype.toJSON });
const winstonLogger = () => winston.createLogger({ transports: [winstonTransport()] });

test.each([
  ["pino's fields", () => pinoShapedLogger().info(new Account(), 'Got')],
  ["pino's bindings", () => pinoShapedLogger().child(new Account()).info('Got')],
  ["pino's last argument", () => pinoShapedLogger().info('Got', literal())],
  ["Nest's fields", () => new NestLogger().log('Got', literal(), 'Shop')],
  ["winston's metadata", () => winstonLogger().info('Got', new Account())],
  ["winston's lone object", () => winstonLogger().info(literal())],
])('a toJSON decides what is shown of %s', (_, call) => {
  call();
  expect(logs.events[0].fields).toEqual({ id: 7 });
});
