import fs from 'node:fs';
import zlib from 'node:zlib';
import { RollingFileAppender, TimeRollingPolicy } from '@logback-ts/core';
import { openFilesIn } from '@logback-ts/testing';
import { Rig } from '@logback-ts/testing/rig';
import { describe, expect, test, vi } from 'vitest';

const rolling = (type, name, policy = {}, appender = {}) => ({
  type: 'rolling-file',
  file: '${dir}/app.log',
  pattern: '%msg ',
  rollingPolicy: { type, fileNamePattern: `\${dir}/${name}`, ...policy },
  ...appender,
});
const size = (maxFileSize, more) => ({ triggeringPolicy: { type: 'size', maxFileSize, ...more } });
const failure = (code) => Object.assign(new Error(code), { code });

describe.each([
  ['by default', {}],
  ['buffered', { immediateFlush: false }],
  ['when prudent', { prudent: true }],
])('%s', (_, mode) => {
  test('size and time roll by both, and the index starts again each day', async () => {
    const rig = new Rig().use(rolling('size-and-time', 'app.%d.%i.log.gz', { maxFileSize: 4 }, mode));
    await rig.say('a', 'b', 'c', 'an event larger than the limit');
    await rig.at('2024-05-14T23:59:59.999').say('d');
    await rig.at('2024-05-15T00:00').say('e', 'f', 'g');
    expect(rig.logs).toEqual({
      'app.2024-05-14.0.log.gz': 'a b ',
      'app.2024-05-14.1.log.gz': 'c an event larger than the limit ',
      'app.2024-05-14.2.log.gz': 'd ',
      'app.2024-05-15.0.log.gz': 'e f ',
      'app.log': 'g ',
    });
    expect(rig.problems).toEqual([]);
  });

  test('without a file, a restart goes on with the last name and compresses the earlier ones', async () => {
    const rig = new Rig({
      'app.2024-05-13.0.log': 'old ',
      'app.2024-05-14.9.log': 'y ',
      'app.2024-05-14.10.log': 'z ',
    });
    rig.use(rolling('size-and-time', 'app.%d.%i.log.zip', { maxFileSize: 4 }, { ...mode, file: undefined }));
    await rig.say('a', 'b');
    await rig.at('2024-05-15T01:00').say('c');
    expect(rig.logs).toEqual({
      'app.2024-05-13.0.log.zip': 'old ',
      'app.2024-05-14.9.log.zip': 'y ',
      'app.2024-05-14.10.log.zip': 'z a ',
      'app.2024-05-14.11.log.zip': 'b ',
      'app.2024-05-15.0.log': 'c ',
    });
  });

  test.each([
    [{}, {}, { 'app.1': 'e f ', 'app.2': 'c d ', 'app.log': 'g ' }],
    [{ fileIndex: 'max' }, {}, { 'app.1': 'c d ', 'app.2': 'e f ', 'app.log': 'g ' }],
    [{ fileIndex: 'nomax', maxFiles: 2 }, {}, { 'app.2': 'c d ', 'app.3': 'e f ', 'app.log': 'g ' }],
    [{}, { roll: 'past-limit' }, { 'app.1': 'd e f ', 'app.2': 'a b c ', 'app.log': 'g ' }],
    [{}, { roll: 'after-write', maxFileSize: 2 }, { 'app.1': 'g ', 'app.2': 'f ', 'app.log': '' }],
  ])('a fixed window with %j and a size trigger with %j', async (policy, trigger, logs) => {
    const rig = new Rig().use(
      rolling('fixed-window', 'app.%i', { maxIndex: 2, ...policy }, { ...size(4, trigger), ...mode }),
    );
    await rig.say(...'abcdefg');
    expect(rig.logs).toEqual(logs);
  });

  test('each archive has one header and one footer', async () => {
    const layout = { doLayout: (event) => event.message, header: () => '<', footer: () => '>' };
    const rig = new Rig().use(
      rolling('fixed-window', 'app.%i', {}, { ...size(3), ...mode, pattern: undefined, layout }),
    );
    await rig.say(...'abcde');
    expect(rig.logs).toEqual({ 'app.2': '<ab>', 'app.1': '<cd>', 'app.log': '<e' });
  });
});

describe('periods', () => {
  test.each([
    [
      'spring',
      '2024-03-10T04:59:59',
      '2024-03-10T05:00',
      '2024-03-11T03:59:59',
      '2024-03-11T04:00',
      '03-09',
      '03-10',
    ],
    [
      'autumn',
      '2024-11-03T03:59:59',
      '2024-11-03T04:00',
      '2024-11-04T04:59:59',
      '2024-11-04T05:00',
      '11-02',
      '11-03',
    ],
  ])('the %s clock change gives one file for each local day', async (_, a, b, c, d, first, second) => {
    const rig = new Rig({}, 'America/New_York').at(a).use(rolling('time', '%d{MM-dd}'));
    for (const [message, time] of Object.entries({ a, b, c, d })) await rig.at(time).say(message);
    expect(rig.logs).toEqual({ [first]: 'a ', [second]: 'b c ', 'app.log': 'd ' });
  });

  test('the repeated hour goes on rolling, and overwrites nothing', async () => {
    const rig = new Rig().at('2024-11-03T05:30').use(rolling('time', '%d{HH-mm, America/New_York}.gz'));
    for (const time of ['05:30', '05:59', '06:00', '06:30', '06:31'])
      await rig.at(`2024-11-03T${time}`).say(time);
    expect(rig.logs).toEqual({
      '01-30.gz': '05:30 ',
      '01-59.gz': '05:59 ',
      '01-00.gz': '06:00 ',
      '01-30.1.gz': '06:30 ',
      'app.log': '06:31 ',
    });
  });

  test('a clock that is set back overwrites nothing, and one that was far ahead does not stall the rolls', async () => {
    const rig = new Rig().use(rolling('time', '%d'));
    for (const day of ['05-14', '05-15', '05-14', '12-01', '05-14', '05-15'])
      await rig.at(`2024-${day}T12:00`).say(day);
    expect(rig.logs).toEqual({
      '2024-05-14': '05-14 ',
      '2024-05-15': '05-15 05-14 ',
      '2024-12-01': '12-01 ',
      '2024-05-14.1': '05-14 ',
      'app.log': '05-15 ',
    });
  });

  test.each([
    [false, { 13: '10 11 12 13 ', 'app.log': '14 15 ' }],
    [true, { 11: '10 11 ', 'app.log': '12 13 14 15 ' }],
  ])('an interval of four hours with modulate %s is named after its last hour', async (modulate, logs) => {
    const triggeringPolicy = [{ type: 'time', interval: 4, modulate }, { type: 'size' }];
    const rig = new Rig().use(rolling('fixed-window', '%d{HH}', {}, { triggeringPolicy }));
    for (let hour = 10; hour < 16; hour++) await rig.at(`2024-05-14T${hour}:30`).say(`${hour}`);
    expect(rig.logs).toEqual(logs);
  });

  test.each([
    [true, ['2024-05-14', 'app.log']],
    [false, ['app.log']],
  ])('archiveEmpty %s', async (archiveEmpty, names) => {
    const rig = new Rig().use(rolling('time', '%d', { archiveEmpty }));
    await rig.at('2024-05-15T00:00').say('a');
    expect(Object.keys(rig.logs)).toEqual(names);
  });
});

test('the index goes on although the archives are shipped away', async () => {
  const rig = new Rig().use(rolling('size-and-time', '%d.%i', { maxFileSize: 1 }));
  await rig.say('a', 'b');
  fs.rmSync(rig.path('2024-05-14.0'));
  await rig.say('c');
  expect(rig.logs).toEqual({ '2024-05-14.1': 'b ', 'app.log': 'c ' });
});

describe('a restart', () => {
  test('after days archives the stale file under its own date, and finishes and prunes what earlier runs left', async () => {
    const text = 'half made '.repeat(5000);
    const rig = new Rig({
      'app.log': ['stale ', '2024-05-11T18:00Z'],
      'app.2024-05-10.log': text,
      'app.2024-05-10.log.gz': zlib.gzipSync(text).subarray(0, 60),
      'app.2024-05-09.log': 'renamed ',
      'app.2024-05-08.log': 'one ',
      'app.2024-05-08.log.gz': zlib.gzipSync('another '),
      'app.2019-01-01.log.gz': zlib.gzipSync('ancient '),
      'app.2019-01-01.log.3.gz': zlib.gzipSync('ancient too '),
      'app.2019-13-01.log': 'no date ',
      'app.2019-01-01.log.bak': 'mine ',
      'other.2019-01-01.log': 'theirs ',
    });
    await rig.use(rolling('time', 'app.%d.log.gz', { maxHistory: 7 })).say('a');
    expect(rig.logs).toEqual({
      'app.log': 'a ',
      'app.2024-05-11.log.gz': 'stale ',
      'app.2024-05-10.log.gz': text,
      'app.2024-05-09.log.gz': 'renamed ',
      'app.2024-05-08.log.gz': 'another ',
      'app.2024-05-08.log.1.gz': 'one ',
      'app.2019-13-01.log': 'no date ',
      'app.2019-01-01.log.bak': 'mine ',
      'other.2019-01-01.log': 'theirs ',
    });
    expect(rig.problems).toEqual([]);
  });

  test('rolls with a startup trigger, and a reload does not', async () => {
    const appender = rolling('fixed-window', '%d.%03i', {}, { triggeringPolicy: 'startup', append: false });
    const rig = new Rig({ 'app.log': ['earlier ', '2024-05-12T08:00Z'] });
    await rig.use(appender).say('a');
    await rig.use(appender).say('b');
    expect(rig.logs).toEqual({ '2024-05-12.001': 'earlier ', 'app.log': 'a b ' });
  });
});

describe('retention', () => {
  test('maxHistory counts periods, and removes the folders that it empties', async () => {
    const rig = new Rig().use(rolling('time', '%d{yyyy/MMM, aux}/%d{dd}.log', { maxHistory: 2 }));
    for (const day of ['05-14', '05-31', '06-01', '06-03']) await rig.at(`2024-${day}T12:00`).say(day);
    expect(rig.logs).toEqual({ '2024/Jun/01.log': '06-01 ', 'app.log': '06-03 ' });
    expect(fs.readdirSync(rig.path('2024'))).toEqual(['Jun']);
  });

  test('the archive made after a long silence stays until the next roll', async () => {
    const rig = new Rig({ 'app.log': ['stale ', '2024-01-01T00:00Z'] });
    await rig.use(rolling('time', '%d.gz', { maxHistory: 1 })).say('a');
    expect(rig.logs).toEqual({ '2024-01-01.gz': 'stale ', 'app.log': 'a ' });
    await rig.at('2024-05-15T00:00').say('b');
    expect(rig.logs).toEqual({ '2024-05-14.gz': 'a ', 'app.log': 'b ' });
  });

  test('totalSizeCap keeps the newest archives that fit', async () => {
    const rig = new Rig().use(rolling('size-and-time', '%d{dd}.%i', { maxFileSize: 2, totalSizeCap: 4 }));
    await rig.say(...'abcdefghijkl');
    expect(rig.logs).toEqual({ 14.9: 'j ', '14.10': 'k ', 'app.log': 'l ' });
  });

  test.each([true, false])('cleanHistoryOnStart %s', async (cleanHistoryOnStart) => {
    const rig = new Rig({ '2024-05-10': 'old', '2024-05-11': 'kept' });
    await rig.use(rolling('time', '%d', { maxHistory: 3, cleanHistoryOnStart })).say('a');
    expect(Object.keys(rig.logs)).toEqual([
      ...(cleanHistoryOnStart ? [] : ['2024-05-10']),
      '2024-05-11',
      'app.log',
    ]);
  });

  test.each([
    [{ conditions: [{ glob: '*.old' }, { age: '2d' }] }, 'c.old'],
    [{ maxDepth: 2, conditions: { glob: '**.old', accumulatedCount: 2 } }, 'c.old deep/d.old'],
    [{ conditions: [{ regex: '[a-c]\\.old' }, { accumulatedSize: 4 }] }, 'b.old c.old'],
    [
      { conditions: { any: [{ glob: '{a,x}.ol?' }, { all: [{ age: '3d' }, { not: { glob: '[!e]*' } }] }] } },
      'a.old e.txt',
    ],
    [{ conditions: { glob: 'app.log' } }, ''],
    [{ testMode: true, conditions: { glob: '*' } }, ''],
  ])('the delete rule %j removes "%s"', async (rule, removed) => {
    const names = ['a.old', 'b.old', 'c.old', 'deep/d.old', 'e.txt'];
    const rig = new Rig(
      Object.fromEntries(names.map((name, i) => [name, ['123', `2024-05-${14 - i}T00:00Z`]])),
    );
    await rig
      .use(rolling('fixed-window', 'app.%i', { delete: { basePath: '${dir}', ...rule } }, size(1)))
      .say('a', 'b');
    expect([...names, 'app.log'].filter((name) => !(name in rig.logs)).join(' ')).toBe(removed);
  });
});

describe('faults', () => {
  test.each(['EBUSY', 'EPERM'])(
    '%s at the rename loses no line and no archive, and the roll is made up later',
    async (code) => {
      const rig = new Rig({ 'app.1': 'y ', 'app.2': 'x ' }).use(
        rolling('fixed-window', 'app.%i', { maxIndex: 3 }, size(2)),
      );
      const rename = fs.renameSync;
      const spy = vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
        if (from.endsWith('app.log')) throw failure(code);
        rename(from, to);
      });
      await rig.say(...'abcd');
      spy.mockRestore();
      await rig.say('e');
      expect(rig.logs).toEqual({ 'app.3': 'x ', 'app.2': 'y ', 'app.1': 'a b c d ', 'app.log': 'e ' });
      expect(rig.problems[0]).toMatch(new RegExp(`^could not roll app.log.*${code}`));
      expect(openFilesIn(rig.root)).toEqual(['app.log']);
    },
  );

  test('archives go to another file system', async () => {
    const rig = new Rig().use(rolling('fixed-window', 'far/app.%i', {}, size(2)));
    const rename = fs.renameSync;
    vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
      if (from.includes('/far/') !== to.includes('/far/')) throw failure('EXDEV');
      rename(from, to);
    });
    await rig.say(...'abc');
    expect(rig.logs).toEqual({ 'far/app.2': 'a ', 'far/app.1': 'b ', 'app.log': 'c ' });
  });

  test.each(['min', 'max'])(
    'slow compression follows its file through a %s window that shifts',
    async (fileIndex) => {
      const rig = new Rig().use(rolling('fixed-window', 'app.%i.gz', { maxIndex: 3, fileIndex }, size(2)));
      const gzip = zlib.createGzip;
      const later = [...'cde'];
      vi.spyOn(zlib, 'createGzip').mockImplementation((options) => {
        for (const message of later.splice(0, 2)) rig.log.info(message);
        return gzip(options);
      });
      await rig.say('a', 'b');
      await rig.context.flush();
      await rig.context.stop();
      const [oldest, newest] = fileIndex === 'min' ? ['app.3.gz', 'app.1.gz'] : ['app.1.gz', 'app.3.gz'];
      expect(rig.logs).toEqual({ [oldest]: 'b ', 'app.2.gz': 'c ', [newest]: 'd ', 'app.log': 'e ' });
      expect(fs.readdirSync(rig.root)).toHaveLength(4);
      expect(openFilesIn(rig.root)).toEqual([]);
    },
  );

  test('an archive that cannot be compressed stays, and is compressed by the next flush', async () => {
    const rig = new Rig().use(rolling('fixed-window', 'app.%i.gz', {}, size(2)));
    vi.spyOn(fs.promises, 'open').mockRejectedValueOnce(failure('EMFILE'));
    await rig.say('a', 'b');
    expect(rig.logs).toEqual({ 'app.1': 'a ', 'app.log': 'b ' });
    expect(rig.problems).toEqual([expect.stringMatching(/could not compress app.1.*EMFILE/)]);
    await rig.context.flush();
    expect(rig.logs).toEqual({ 'app.1.gz': 'a ', 'app.log': 'b ' });
  });

  test('a file that can be neither rolled nor opened again, as after a drop of privileges, loses no line', async () => {
    const rig = new Rig().use(rolling('fixed-window', 'app.%i', { fileIndex: 'max' }, size(2)));
    const spies = ['renameSync', 'openSync'].map((name) =>
      vi.spyOn(fs, name).mockImplementation(() => {
        throw failure('EACCES');
      }),
    );
    await rig.say(...'abc');
    for (const spy of spies) spy.mockRestore();
    expect(rig.logs).toEqual({ 'app.log': 'a b c ' });
  });

  test('a file that was truncated from outside is not rolled for its former size', async () => {
    const rig = new Rig().use(rolling('fixed-window', 'app.%i', {}, size(4)));
    rig.log.info('abc');
    fs.truncateSync(rig.path('app.log'));
    await rig.say('d');
    expect(rig.logs).toEqual({ 'app.log': 'd ' });
  });

  test('a thousand rolls and reloads among them keep one descriptor and every line', async () => {
    const appender = rolling('fixed-window', '%d{dd}/%i', { fileIndex: 'nomax' }, size(1));
    const rig = new Rig();
    const listeners = process.listenerCount('exit');
    for (let i = 0; i <= 1000; i++) {
      if (i % 50 === 0)
        rig.at(`2024-05-${10 + i / 50}T00:00`).use({ ...appender, immediateFlush: i % 100 === 0 });
      rig.log.info(`${i}`);
    }
    await rig.context.flush();
    expect(new Set(Object.values(rig.logs)).size).toBe(1001);
    expect(openFilesIn(rig.root)).toEqual(['app.log']);
    expect(process.listenerCount('exit')).toBe(listeners);
  });
});

describe('policies in code', () => {
  test('a function triggers, and a policy of your own rolls', async () => {
    const done = [];
    const rollingPolicy = {
      rollover: (file) => fs.renameSync(file.path, `${file.path}.${file.size}`),
      afterRollover: () => new Promise(setImmediate).then(() => done.push('uploaded')),
    };
    const rig = new Rig().use({
      ...rolling(),
      rollingPolicy,
      triggeringPolicy: (event) => event.message === 'new',
    });
    await rig.say('a', 'b', 'new');
    expect([rig.logs, done]).toEqual([{ 'app.log.4': 'a b ', 'app.log': 'new ' }, ['uploaded']]);
  });

  test('a trigger that throws costs no event', async () => {
    const rig = new Rig().use(rolling('time', '%d', {}, { triggeringPolicy: (event) => event.no.such }));
    await rig.say('a');
    expect([rig.logs, rig.problems]).toEqual([
      { 'app.log': 'a ' },
      [expect.stringMatching(/triggering policy threw/)],
    ]);
  });

  test('instances and descriptions mix, and rollover() rolls at once', async () => {
    const rig = new Rig();
    const rollingPolicy = new TimeRollingPolicy({ fileNamePattern: rig.path('old\\%d') });
    const appender = new RollingFileAppender({
      file: rig.path('app.log'),
      pattern: '%msg ',
      rollingPolicy,
      ...size(4),
    });
    await rig.use(appender).say('a', 'b', 'c');
    appender.rollover();
    expect(rig.logs).toEqual({ 'old/2024-05-14': 'a b ', 'old/2024-05-14.1': 'c ', 'app.log': '' });
  });
});

test.each([
  [rolling('time', 'app.log.gz'), 'needs a %d'],
  [rolling('time', '%d{yyyy, aux}'), 'needs a %d that is not "aux"'],
  [rolling('time', '%d{yyyy-MM'), 'has no closing brace'],
  [rolling('time', '%d{yyyy, Europe/Pariss}'), 'unknown time zone "Europe/Pariss"'],
  [rolling('time', '%d.%x'), 'write %% for a percent sign'],
  [rolling('size-and-time', '%d', { maxFileSize: 1 }), 'needs a %i'],
  [rolling('daily', '%d'), 'use one of time, size-and-time, fixed-window'],
  [rolling('fixed-window', '%i'), 'needs a "triggeringPolicy"'],
  [rolling('fixed-window', '%i', {}, { ...size(1), file: undefined }), 'option "file"'],
  [rolling('fixed-window', '%i', { minIndex: 9 }, size(1)), 'is below "minIndex"'],
  [rolling('time', '%d', { delete: { basePath: '.', conditions: [] } }), 'at least one valid condition'],
  [
    rolling('time', '%d', { delete: { basePath: '.', conditions: { not: { glop: '*' } } } }),
    'did you mean "glob"',
  ],
  [rolling('time', '%d', {}, { file: ' ' }), 'must be a path'],
])('mistake %# is refused before anything is opened: $1', (appender, message) => {
  const rig = new Rig();
  expect(() => rig.use(appender)).toThrow(message);
  expect(fs.readdirSync(rig.root)).toEqual([]);
});

test('a roll leaves a status that names the archive', async () => {
  const rig = new Rig().use(rolling('size-and-time', 'app.%d.%i.log', { maxFileSize: 2 }));
  await rig.say('a', 'b');
  expect(rig.context.status.list().map(({ message }) => message)).toContain(
    `rolled ${rig.path('app.log')} to ${rig.path('app.2024-05-14.0.log')}`,
  );
});

test('a backslash separates folders inside a date too', async () => {
  const rig = new Rig().use(rolling('time', 'old\\%d{yyyy\\MM, aux}\\%d.log', { maxHistory: 1 }));
  await rig.say('a');
  for (const day of [15, 16]) await rig.at(`2024-05-${day}T00:00`).say(`${day}`);
  expect(rig.logs).toEqual({ 'app.log': '16 ', 'old/2024/05/2024-05-15.log': '15 ' });
});

test.each([{}, { maxHistory: 1000 }])(
  'with %j a roll does not look at each old archive',
  async (retention) => {
    const days = Array.from({ length: 200 }, (_, i) =>
      new Date(Date.UTC(2023, 0, 1 + i)).toISOString().slice(0, 10),
    );
    const rig = new Rig(Object.fromEntries(days.map((day) => [`app.${day}.0.log.gz`, ''])));
    await rig
      .use(rolling('size-and-time', 'app.%d.%i.log.gz', { maxFileSize: 2, ...retention }))
      .say('a', 'b');
    const looks = [vi.spyOn(fs, 'statSync'), vi.spyOn(fs, 'lstatSync')];
    await rig.say('c');
    expect(fs.existsSync(rig.path('app.2024-05-14.1.log.gz'))).toBe(true);
    expect(looks.flatMap(({ mock }) => mock.calls).filter(([path]) => path.includes('app.2023'))).toEqual([]);
  },
);
