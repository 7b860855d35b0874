import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';

const here = import.meta.dirname;

/** Each name that a file imports or exports from another, as `path#name`. */
function linksOf(file) {
  const statements = fs.readFileSync(file, 'utf8').matchAll(/^(?:import|export)\s([^;]*?)from '([^']+)';/gm);
  return [...statements].flatMap(([, names, from]) =>
    names.match(/\b(?!type\b)\w+|\*/g).map((name) => `${path.resolve(path.dirname(file), from)}#${name}`),
  );
}

const sources = fs
  .readdirSync(here, { recursive: true })
  .filter((name) => /(?<!\.test)\.ts$/.test(name))
  .map((name) => path.join(here, name));

test('the destinations import only what a plugin can import', () => {
  const exported = new Set(linksOf(path.join(here, '../index.ts')));
  const used = sources.flatMap(linksOf).filter((link) => !link.startsWith(here + path.sep));
  expect(used).toContain(path.join(here, '../net/http/http-appender-base.ts#HttpAppenderBase'));
  expect(used.filter((link) => !exported.has(link))).toEqual([]);
});
