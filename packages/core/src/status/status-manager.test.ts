import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { lossOf } from './loss.ts';
import { StatusManager } from './status-manager.ts';

let write;
const printed = () => write.mock.calls.map(([text]) => text);

beforeEach(() => void (write = vi.spyOn(process.stderr, 'write').mockReturnValue(true)));
afterEach(() => write.mockRestore());

test('warnings and errors go to standard error, each line marked, and information does not', () => {
  const status = new StatusManager();
  status.add('INFO', 'part', 'started');
  status.add('ERROR', 'part', 'failed', Object.assign(new Error('one\ntwo'), { code: 'EIO' }));
  expect(printed()).toEqual(['logback-ts ERROR part: failed: EIO one\nlogback-ts two\n']);
  expect(status.list().map(({ level }) => level)).toEqual(['INFO', 'ERROR']);
});

test('repeats are folded, also when the text of the error differs, and the list is bounded', () => {
  const status = new StatusManager();
  for (let i = 1; i <= 999; i++) status.add('ERROR', 'part', 'failed', new Error(`event ${i}`));
  expect(printed()).toEqual(
    ['event 1\n', 'event 10 (10 times so far)\n', 'event 100 (100 times so far)\n'].map((end) =>
      expect.stringContaining(end),
    ),
  );
  expect(status.list()).toHaveLength(300);
  expect(status.list().at(-1).message).toBe('failed: event 999');
});

test('a listener replaces standard error until it leaves, unless it is passive', () => {
  const status = new StatusManager();
  const heard = [];
  status.subscribe(({ message }) => heard.push(message), { passive: true });
  const leave = status.subscribe(() => {});
  status.add('WARN', 'part', 'quiet');
  leave();
  status.add('WARN', 'part', 'loud');
  expect(heard).toEqual(['quiet', 'loud']);
  expect(printed()).toEqual(['logback-ts WARN part: loud\n']);
});

test('a listener that throws hides nothing', () => {
  const status = new StatusManager();
  status.subscribe(() => JSON.parse(''));
  status.add('WARN', 'part', 'problem');
  expect(printed()).toEqual([
    expect.stringContaining('status listener: threw'),
    expect.stringContaining('problem'),
  ]);
});

test('a problem that repeats takes one place in the list', () => {
  const status = new StatusManager();
  status.add('INFO', 'part', 'started');
  for (let i = 0; i < 1000; i++) status.add('WARN', 'part', 'dropped an event');
  expect(status.list().map(({ message }) => message)).toEqual(['started', 'dropped an event']);
});

test('the total of the folded losses is printed once', () => {
  const status = new StatusManager();
  for (const count of [1, 1000, 2000]) status.add('ERROR', 'part', 'dropped', lossOf(count, `${count} lost`));
  expect(printed()).toHaveLength(1);
  status.summarize();
  status.summarize();
  expect(printed().slice(1)).toEqual([
    'logback-ts ERROR part: dropped: 2000 lost (3 times so far, 3001 events in all)\n',
  ]);
});
