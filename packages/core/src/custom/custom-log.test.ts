import fs from 'node:fs';
import { Folder } from '@logback-ts/testing';
import { HttpPeer } from '@logback-ts/testing/shipping';
import { expect, onTestFinished, test } from 'vitest';
import { BatchAppender, ConfigurationError, CustomLog } from '../index.ts';

function auditLog(configuration, options) {
  const log = new CustomLog({ name: 'audit', words: { actor: ({ fields }) => fields.actor }, ...options });
  const problems = [];
  log.context.status.subscribe(({ level, message }) => void (level !== 'INFO' && problems.push(message)));
  if (configuration) log.configure(configuration);
  onTestFinished(() => log.stop());
  return { log, problems, lines: () => log.context.appenders[0].lines };
}

const list = (options) => ({ appenders: { out: { type: 'list', ...options } } });

test("a YAML file names the built-in appenders, policies and filters, and the log's own words", async () => {
  const folder = new Folder();
  const file = folder.write(
    'audit.yaml',
    `appenders:
      trail:
        type: rolling-file
        file: ${folder.path('audit.log')}
        pattern: '%level %actor %msg %field{card}%n'
        rollingPolicy: { type: fixed-window, fileNamePattern: '${folder.path('audit.%i.log')}' }
        triggeringPolicy: { type: size, maxFileSize: 10 }
      alarms: { type: file, file: '${folder.path('alarms.log')}', level: warn, pattern: '%logger %msg%n' }
filters: [{ type: field, key: actor, value: robot, onMatch: deny }]
redact: [card]`,
  );
  const { log, problems } = auditLog(file);
  log.write({ message: 'Paid', fields: { actor: 'zoe', card: '4111' } });
  log.write({ message: 'Polled', fields: { actor: 'robot' } });
  log.write({ message: 'Refused', level: 'warn', fields: { actor: 'ada' } });
  await log.stop();
  const trail = ['audit.2.log', 'audit.1.log', 'audit.log'].filter((name) =>
    fs.existsSync(folder.path(name)),
  );
  expect(trail.length).toBeGreaterThan(1);
  expect(trail.map((name) => folder.read(name)).join('')).toBe(
    'INFO zoe Paid [REDACTED]\nWARN ada Refused \n',
  );
  expect([folder.read('alarms.log'), problems]).toEqual(['audit Refused\n', []]);
});

test('the default is JSON, in which no field can replace a key of the line', () => {
  const { log, lines } = auditLog(list());
  const fields = { actor: 'zoe', level: 'x', password: 'p' };
  log.write({ message: 'Paid', fields, mdc: { requestId: 'r' }, error: new Error('boom') });
  fields.actor = 'changed';
  expect(JSON.parse(lines()[0])).toEqual({
    time: expect.stringMatching(/Z$/),
    level: 'INFO',
    logger: 'audit',
    message: 'Paid',
    error: expect.objectContaining({ message: 'boom' }),
    requestId: 'r',
    actor: 'zoe',
    _level: 'x',
    password: '[REDACTED]',
  });
});

test('a value cannot forge a line of a pattern, and an error follows the line', () => {
  const { log, lines } = auditLog(list(), { pattern: '%actor %msg%n' });
  log.write({ message: 'Failed', fields: { actor: 'zoe\nada Paid' }, error: new Error('boom') });
  expect(lines()[0]).toMatch(/^zoe\s+ada Paid Failed\n\s*Error: boom\n/);
  expect(lines()[0]).not.toMatch(/^ada/m);
});

test('it reaches a destination that needs ECS', async () => {
  const peer = await new HttpPeer((response) => response.end('{"errors":false}')).up();
  const { log, problems } = auditLog({
    appenders: { out: { type: 'elasticsearch', url: peer.url, index: 'a' } },
  });
  log.write({ message: 'Paid', fields: { user: 'zoe', 'event.action': 'pay' } });
  await log.flush();
  expect(JSON.parse(peer.lines[1])).toMatchObject({
    'log.logger': 'audit',
    _user: 'zoe',
    'event.action': 'pay',
  });
  expect(problems).toEqual([]);
});

test('its events outlast a restart in a spool', async () => {
  const options = { spoolDir: new Folder().path('spool'), flushTimeout: 50 };
  const sent = [];
  const run = (send, flushTimeout) =>
    auditLog({ appenders: { out: Object.assign(new BatchAppender({ ...options, flushTimeout }), { send }) } })
      .log;
  const first = run(() => Promise.reject(new Error('down')), 50);
  first.write({ message: 'Paid', level: 'warn', fields: { actor: 'zoe' } });
  await first.stop();
  await run(async (batch) => void sent.push(...batch), '30s').stop();
  expect(sent).toMatchObject([{ message: 'Paid', severity: 13, fields: { actor: 'zoe' } }]);
});

test('a bad configuration is refused by name, and a write never throws or is lost in silence', () => {
  const { log, problems } = auditLog();
  expect(() => log.configure(list({ pattern: '%actr' }))).toThrow(ConfigurationError);
  log.write({ message: 'Early', fields: {} });
  log.configure(list());
  log.write(undefined);
  expect(problems).toEqual([
    expect.stringContaining('not configured'),
    expect.stringContaining('could not be read'),
  ]);
});

test('it has the HTML table that a mail needs', () => {
  const { log, lines } = auditLog(list({ layout: { type: 'html', pattern: '%actor%msg' } }));
  log.write({ message: 'Paid', fields: { actor: '<zoe>' } });
  expect(lines()[0]).toContain('>&lt;zoe&gt;</td><td class="message">Paid</td>');

  const smtp = { type: 'smtp', host: '127.0.0.1', from: 'a@example.test', to: 'b@example.test' };
  const mail = auditLog({ appenders: { smtp } });
  expect([mail.log.context.appenders[0].isStarted, mail.problems]).toEqual([true, []]);
});

test('fields that have a toJSON show no more than it does', () => {
  const { log, lines } = auditLog(list({ layout: { type: 'json' } }));
  log.write({ message: 'Paid', fields: { actor: 'zoe', pin: 'hush', toJSON: () => ({ actor: 'zoe' }) } });
  expect(lines()[0]).toMatch(/"message":"Paid","actor":"zoe"\}/);
});
