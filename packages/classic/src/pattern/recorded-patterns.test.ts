import { AppenderBase, ByteBuffer } from '@logback-ts/core';
import { getMarker, MDC, NDC } from '@logback-ts/slf4ts-api';
import { afterEach, expect, test, vi } from 'vitest';
import { recordedCases } from '../../../../tooling/testing/src/index.ts';
import { LoggerContext, PatternLayout } from '../index.ts';

/** What the layout makes of a recorded event, as a string and as bytes. */
function print({ pattern, dialect, tz, event }) {
  const { markers = [], fields = {}, mdc = {}, ndc = [], args = [] } = event;
  vi.stubEnv('TZ', tz);
  vi.setSystemTime(event.time);
  const printed = [];
  class Capture extends AppenderBase {
    append(logged) {
      const out = new ByteBuffer();
      layout.encode(logged, out);
      printed.push(layout.doLayout(logged), out.toString());
    }
  }
  const layout = new PatternLayout({ pattern, dialect });
  const context = new LoggerContext();
  context.status.subscribe(() => {});
  context.getLogger('ROOT').setLevel('TRACE');
  context.getLogger('ROOT').addAppender(new Capture({ layout }));
  MDC.run(mdc, () => {
    for (const entry of ndc) NDC.push(entry);
    const builder = context.getLogger(event.logger).atLevel(event.level);
    for (const { name, references = [] } of markers) builder.addMarker(getMarker(name, ...references));
    for (const [key, value] of Object.entries(fields)) builder.addKeyValue(key, value);
    builder.log(event.message, ...args);
  });
  return printed;
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

const groups = new Map();
for (const recorded of recordedCases('patterns')) {
  const name = recorded.id.replace(/\/\d+$/, '');
  groups.set(name, [...(groups.get(name) ?? []), recorded]);
}

test.each([...groups])('%s prints what the Java original printed', (_, cases) => {
  vi.stubEnv('NO_COLOR', undefined);
  expect(cases.map((recorded) => [recorded.pattern, ...print(recorded)])).toEqual(
    cases.map(({ pattern, expected }) => [pattern, expected, expected]),
  );
});
