import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { withEnclosing } from '@logback-ts/classic/internal';
import type { Platform } from './platforms.ts';
import { Project } from './project.ts';

const PACKAGES = ['@logback-ts/classic', '@logback-ts/slf4ts-api'];

/** Writes the modules that a platform needs, and returns what to tell the user. It never overwrites a file. */
export function writeStarters(
  project: Project,
  [platform, ...others]: readonly [Platform, ...Platform[]],
): string[] {
  const typed = project.has('tsconfig.json');
  const shown = (name: string): string => path.relative('.', path.join(project.root, name));
  const starters = platform.starters(project, typed);
  const taken = starters.flatMap(({ stem, addition }) => (addition ? [] : (project.findModule(stem) ?? [])));
  if (taken.length > 0) throw new Error(`${shown(taken[0]!)} exists already, so nothing was written`);

  const lines = [`Found ${platform.name}, so the configuration is code, which a build cannot leave behind.`];
  for (const { stem, text, addition = '' } of starters) {
    const existing = project.findModule(stem);
    if (existing) {
      lines.push(`${shown(existing)} exists already. Add to it:\n\n${addition.replace(/^/gm, '  ')}\n`);
      continue;
    }
    const file = shown(`${stem}.${typed ? 'ts' : 'js'}`);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: 'wx' });
    lines.push(`Wrote ${file}`);
  }
  if (platform.lastStep) lines.push(`${platform.lastStep}\n`);

  const projects = withEnclosing(project.manifest).map((manifest) => new Project(manifest));
  const missing = PACKAGES.filter(
    (name) => !projects.some((other) => other.dependsOn(name) || other.dependsOn('logback-ts')),
  );
  const todo = [platform, ...others].flatMap((each) => each.warnings?.(project) ?? []);
  if (missing.length > 0) todo.push(`install ${missing.join(' and ')}`);
  return [...lines, ...todo.map((step) => `Next, ${step}.`)];
}
