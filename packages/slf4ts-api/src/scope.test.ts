import { setTimeout as delay } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { getLogger, MDC, NDC } from './index.ts';
import { MdcScope } from './provider.ts';
import { captureLogs } from './testing.ts';

test('put reaches all code of its scope, and no parent or sibling', async () => {
  await MDC.run({ app: 'shop' }, async () => {
    const request = (id) =>
      MDC.run({ id }, async () => {
        await delay(id).then(() => MDC.put('user', `u${id}`));
        await delay(2);
        return MDC.getCopy();
      });
    expect(await Promise.all([request(2), request(1)])).toEqual([
      { app: 'shop', id: 2, user: 'u2' },
      { app: 'shop', id: 1, user: 'u1' },
    ]);
    expect(MDC.getCopy()).toEqual({ app: 'shop' });
  });
});

test('an event keeps the values and the stack that it was logged with', () => {
  const logs = captureLogs();
  MDC.run({ a: 1, b: 2 }, () =>
    NDC.run('outer', () => {
      NDC.push('inner');
      getLogger('x').info('first');
      expect(NDC.pop()).toBe('inner');
      MDC.remove('a');
      getLogger('x').info('second');
      MDC.clear();
      getLogger('x').info('third');
    }),
  );
  logs.restore();
  expect(logs.events.map(({ mdc, ndc }) => [mdc, ndc])).toEqual([
    [{ a: 1, b: 2 }, ['outer', 'inner']],
    [{ b: 2 }, ['outer']],
    [{}, ['outer']],
  ]);
});

test('outside a scope put and push do nothing but warn once', () => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  MDC.put('user', 'u1');
  NDC.push('entry');
  expect([MDC.get('user'), NDC.pop()]).toEqual([undefined, undefined]);
  expect(write.mock.calls).toEqual([[expect.stringMatching(/MDC\.run.*MDC\.setGlobal/)]]);
  write.mockRestore();
});

test('global values reach scopes that are running, and yield to their values', () => {
  MDC.run({ zone: 'own' }, () => {
    MDC.setGlobal({ zone: 'global', host: 'a' });
    MDC.setGlobal('version', 2);
    expect(MDC.getCopy()).toEqual({ zone: 'own', host: 'a', version: 2 });
  });
  MDC.setGlobal({ zone: undefined, host: undefined, version: undefined });
  expect(Object.keys(MDC.getCopy())).toEqual([]);
});

test('the names of Object.prototype are ordinary keys', () => {
  MDC.run({}, () => {
    MDC.put('__proto__', 'x');
    expect([MDC.get('__proto__'), MDC.get('toString')]).toEqual(['x', undefined]);
  });
});

test('an MdcScope is the same scope each time it is entered', () => {
  const scope = new MdcScope({ id: 1 });
  scope.run(() => MDC.put('user', 'u1'));
  expect([MDC.get('id'), scope.run(() => MDC.get('user')), scope.values]).toEqual([
    undefined,
    'u1',
    { id: 1, user: 'u1' },
  ]);
});

test('NDC.run without an entry opens a scope to push in', () => {
  expect(NDC.run(() => (NDC.push('a'), NDC.getCopy()))).toEqual(['a']);
  expect(NDC.getCopy()).toEqual([]);
});

test('a bound function runs in the scope of its binding, with its this and arguments', async () => {
  const queue = [];
  function task(a, b) {
    return [this, a + b, MDC.getCopy(), NDC.getCopy()];
  }
  queue.push(MDC.bind(task));
  MDC.run({ id: 1 }, () =>
    NDC.run('import', () => {
      queue.push(MDC.bind(task));
      MDC.put('user', 'ines');
    }),
  );
  MDC.run({ id: 2 }, () => {
    expect(queue.map((bound) => bound.call('self', 1, 2))).toEqual([
      ['self', 3, {}, []],
      ['self', 3, { id: 1, user: 'ines' }, ['import']],
    ]);
    expect(MDC.get('id')).toBe(2);
  });
  expect(queue[0].length).toBe(2);
  const later = MDC.run({ id: 3 }, () => MDC.bind(() => delay(1).then(() => MDC.get('id'))));
  expect(await later()).toBe(3);
});

test('put changes neither the values of earlier events nor the object given to run', () => {
  const logs = captureLogs();
  const given = { a: 1 };
  MDC.run(given, () => {
    MDC.put('b', 2);
    getLogger('x').info('first');
    NDC.push('entry');
    MDC.put('c', 3);
    MDC.remove('a');
    MDC.put('__proto__', 4);
    getLogger('x').info('second');
    MDC.remove('b');
  });
  logs.restore();
  expect([given, ...logs.events.map(({ mdc }) => mdc)].map((values) => JSON.stringify(values))).toEqual([
    '{"a":1}',
    '{"a":1,"b":2}',
    '{"b":2,"c":3,"__proto__":4}',
  ]);
});

test('a run of puts and gets does not copy the values', () => {
  MDC.run({}, () => {
    const scope = globalThis[Symbol.for('slf4ts.state')].storage.getStore();
    const { values } = scope;
    for (let i = 0; i < 100; i++) MDC.put(`k${i}`, (MDC.get(`k${i - 1}`) ?? 0) + 1);
    expect([scope.values === values, MDC.get('k99')]).toEqual([true, 100]);
  });
});
