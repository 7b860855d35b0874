import fs from 'node:fs';
import { MDC } from '@logback-ts/slf4ts-api';
import { Folder, outcomeOf } from '@logback-ts/testing';
import { LOOPBACK, shipper, until } from '@logback-ts/testing/shipping';
import { expect, test } from 'vitest';
import { debianDaemon, freePort, unpacked } from './servers.ts';

/** syslog-ng with one TCP source. It gives an appender that sends there, and the messages that it has parsed. */
async function syslogNg(driver, options) {
  const port = await freePort();
  const folder = new Folder({ 'out.log': '' });
  folder.write(
    'ng.conf',
    `@version: current
    options { use_dns(no); dns_cache(no); keep_hostname(yes); };
    log {
      source { ${driver}(ip(${LOOPBACK}) port(${port}) transport(tcp)); };
      destination { file("${folder.path('out.log')}" template("$(format-json --scope rfc5424 --scope sdata)\\n")); };
    };`,
  );
  const libraries = 'debian/usr/lib/syslog-ng';
  const modules = fs.readdirSync(unpacked(libraries)).find((name) => /^\d/.test(name));
  const args = [
    ...['--foreground', '--stderr', '--no-caps', `--module-path=${unpacked(`${libraries}/${modules}`)}`],
    ...[
      '-f',
      folder.path('ng.conf'),
      '-R',
      folder.path('state'),
      '-p',
      folder.path('pid'),
      '-c',
      folder.path('ctl'),
    ],
  ];
  const ended = outcomeOf(folder.spawn(args, debianDaemon('syslog-ng')));
  const sender = { type: 'syslog', host: LOOPBACK, port, protocol: 'tcp', hostname: 'web1', appName: 'shop' };
  return {
    ...shipper({ ...sender, maxRetryDelay: 200, ...options }),
    async parsed(count) {
      const early = await Promise.race([
        until(() => folder.read('out.log').split('\n').length > count),
        ended,
      ]);
      expect(early?.stderr).toBeUndefined();
      return folder.lines('out.log').map((line) => JSON.parse(line));
    },
  };
}

test('syslog-ng parses RFC 3164 over TCP, one message for each event', async () => {
  const { log, parsed } = await syslogNg('network', { format: 'rfc3164', facility: 'local3' });
  log.info('first');
  log.error('für zoë\nsecond line', new Error('bad'));
  log.info('x'.repeat(20_000));
  log.warn('last');
  const sender = { HOST: 'web1', PROGRAM: 'shop', PID: String(process.pid), FACILITY: 'local3' };
  expect(await parsed(4)).toMatchObject([
    { ...sender, PRIORITY: 'info', MESSAGE: 'shop.cart - first' },
    {
      ...sender,
      PRIORITY: 'err',
      MESSAGE: expect.stringMatching(/für zoë#012second line#012Error: bad#012 +at /),
    },
    { ...sender, MESSAGE: expect.stringMatching(/x\.\.\.$/) },
    { ...sender, PRIORITY: 'warning', MESSAGE: 'shop.cart - last' },
  ]);
});

test('syslog-ng keeps both of two MDC keys that differ only past the limit of a name', async () => {
  const { log, parsed } = await syslogNg('syslog');
  const key = 'a.very.long.name.of.a.request.header.';
  MDC.run({ [`${key}one`]: 'first"]', [`${key}two`]: 'second' }, () => log.error('failed', new Error('bad')));
  const [message] = await parsed(1);
  expect(message).toMatchObject({
    HOST: 'web1',
    PROGRAM: 'shop',
    MESSAGE: expect.stringContaining('\nError: bad'),
  });
  const leaves = (value) => (typeof value === 'object' ? Object.values(value).flatMap(leaves) : [value]);
  expect(leaves(message._SDATA).sort()).toEqual(['first"]', 'second']);
});
