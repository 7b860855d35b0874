import fs from 'node:fs';
import { Rig } from '@logback-ts/testing/rig';
import { describe, expect, test } from 'vitest';

const rolling = (more, name = 'app.%d.%i.log.gz') => ({
  type: 'rolling-file',
  file: '${dir}/logs/app.log',
  pattern: '%msg ',
  rollingPolicy: { type: 'size-and-time', fileNamePattern: `\${dir}/logs/${name}`, maxFileSize: 2 },
  ...more,
});
const modeOf = (rig, name) => (fs.statSync(rig.path(name)).mode & 0o777).toString(8);
const modes = (rig) => Object.keys(rig.logs).map((name) => modeOf(rig, name));

describe.skipIf(process.platform === 'win32').each([{}, { prudent: true }])('with %j', (sharing) => {
  test.each(['600', '666'])(
    'a file of mode %s passes it on to its archives and its successors',
    async (mode) => {
      const rig = new Rig({ 'logs/app.log': '' });
      fs.chmodSync(rig.path('logs/app.log'), mode);
      await rig.use(rolling(sharing)).say('a', 'b', 'c');
      expect(modes(rig)).toEqual([mode, mode, mode]);
    },
  );

  test.each([
    ['rolls at its start', 'logs/app.log', { triggeringPolicy: { type: 'startup' } }],
    ['finds only an archive', 'logs/app.2024-05-13.0.log', {}],
    ['has no "file"', 'logs/app.2024-05-13.0.log', { file: undefined }],
  ])('a run that %s keeps the mode of the run before', async (_, name, options) => {
    const rig = new Rig({ [name]: 'x' });
    fs.chmodSync(rig.path(name), 0o600);
    await rig.use(rolling({ ...sharing, ...options })).say('a');
    expect(modes(rig)).toEqual(['600', '600']);
  });

  test('mode and dirMode hold for every file and folder that is made, whatever the umask', async () => {
    const rig = new Rig();
    await rig
      .use(rolling({ ...sharing, mode: '0660', dirMode: '0770' }, '%d{yyyy/MM, aux}/%d.%i.zip'))
      .say('a', 'b');
    expect(modes(rig)).toEqual(['660', '660']);
    expect(['logs', 'logs/2024', 'logs/2024/05'].map((name) => modeOf(rig, name))).toEqual([
      '770',
      '770',
      '770',
    ]);
  });
});

test.skipIf(process.platform === 'win32').each([0o640, 640, '640', '0640', '0o640', 'rw-r-----'])(
  'the mode %j is given to a file that exists',
  async (mode) => {
    const rig = new Rig({ 'app.log': '' });
    await rig.use({ type: 'file', file: '${dir}/app.log', mode }).say('a');
    expect(modes(rig)).toEqual(['640']);
  },
);

test.each(['0440', 440, 'rw', '0999', -1, true])('the mode %j is refused', (mode) => {
  expect(() => new Rig().use({ type: 'file', file: '${dir}/app.log', mode })).toThrow(
    /"mode" must be permissions/,
  );
});
