import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { Folder } from '@logback-ts/testing';
import { Rig } from '@logback-ts/testing/rig';
import { expect, test } from 'vitest';
import { livenessOf, ownerName } from '../host/owner.ts';
import { FileLock } from './file-lock.ts';

const [place, pid, thread, birth] = ownerName().split('-');

test.runIf(process.platform === 'linux')(
  'an owner is dead once its process or its thread has ended, even if the id is used again',
  () => {
    const ended = spawnSync(process.execPath, ['-v']).pid;
    expect(livenessOf(ownerName())).toBe('alive');
    expect(livenessOf([place, ended, ended, birth].join('-'))).toBe('dead');
    expect(livenessOf([place, pid, ended, birth].join('-'))).toBe('dead');
    expect(livenessOf([place, pid, thread, '1'].join('-'))).toBe('dead');
    expect(livenessOf(['elsewhere', pid, thread, birth].join('-'))).toBe('unknown');
  },
);

test('a lock is taken from a holder in another container that does not give it back, and leaves nothing behind', () => {
  const folder = new Folder({ '.lock/.held-elsewhere-1-1-1-1': '' });
  const lock = new FileLock(folder.path('.lock'), expect.unreachable);
  const tokens = lock.hold(() => lock.hold(() => fs.readdirSync(folder.path('.lock'))));
  expect(tokens).toEqual([expect.stringContaining(ownerName())]);
  lock.tidy();
  expect(fs.readdirSync(folder.root)).toEqual([]);
});

test('a lock that cannot be had costs no event, and stops only the rolls', async () => {
  const rig = new Rig({ '.app.log.lock': 'not a folder' });
  const rollingPolicy = { type: 'size-and-time', fileNamePattern: '${dir}/%d.%i', maxFileSize: 1 };
  rig.use({ type: 'rolling-file', file: '${dir}/app.log', pattern: '%msg ', prudent: true, rollingPolicy });
  await rig.say('a', 'b');
  expect(rig.logs).toEqual({ 'app.log': 'a b ' });
  expect(rig.problems[0]).toMatch(/^could not lock app.log.*ENOTDIR/);
  fs.rmSync(rig.path('.app.log.lock'));
  await rig.say('c');
  expect(rig.logs).toEqual({ '2024-05-14.0': 'a b ', 'app.log': 'c ' });
});
