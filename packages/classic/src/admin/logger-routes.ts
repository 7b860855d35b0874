import { parseDuration } from '@logback-ts/core/internal';
import type { Threshold } from '@logback-ts/slf4ts-api';
import { parseThreshold, unknownLevel } from '../event/levels.ts';
import type { LoggerNode } from '../logger/logger-node.ts';
import { ROOT } from '../logger/logger-tree.ts';
import { audit } from './audit.ts';
import { HttpError, readBody } from './http.ts';
import type { Call, Routes } from './route.ts';
import { reversionOf, setLevel, setLevelFor } from './timed-levels.ts';
import type { LoggerInfo } from './wire.ts';

const MAX_NAME_LENGTH = 512;
const MAX_DURATION_MS = 7 * 86_400_000;

function describe(node: LoggerNode): LoggerInfo {
  const reversion = reversionOf(node);
  return {
    name: node.name,
    parent: node.parent?.name ?? null,
    level: node.level,
    effectiveLevel: node.effectiveLevel,
    additive: node.additive,
    appenders: node.appenders.all.map(({ name }) => name),
    reverts: reversion && { at: reversion.at, to: reversion.to },
  };
}

/** The loggers from the root down, each before its children, and those in the order of their names. */
function inOrder(root: LoggerNode): LoggerNode[] {
  const ordered: LoggerNode[] = [];
  for (const waiting = [root]; waiting.length > 0;) {
    const node = waiting.pop()!;
    ordered.push(node);
    for (const child of node.children.toSorted((a, b) => (a.name < b.name ? 1 : -1))) waiting.push(child);
  }
  return ordered;
}

const existing = ({ context, name }: Call): LoggerNode | undefined =>
  name.toUpperCase() === ROOT ? context.tree.root : context.tree.nodes.find((node) => node.name === name);

function readLevel(given: unknown): Threshold | null {
  const level = given === null ? null : parseThreshold(given);
  if (level !== undefined) return level;
  throw new HttpError(400, unknownLevel(typeof given === 'string' ? given : JSON.stringify(given)));
}

function readDuration(given: unknown): number {
  const duration = parseDuration(given);
  if (duration && duration <= MAX_DURATION_MS) return duration;
  throw new HttpError(
    400,
    '"duration" must be milliseconds or a text such as "15m", above zero and 7 days at most',
  );
}

const shown = (level: Threshold | null): string => level ?? 'inherited';

async function change(call: Call): Promise<LoggerInfo & { created?: true }> {
  const { context, name } = call;
  const body = await readBody(call.request, ['level', 'duration']);
  const level = readLevel(body.level);
  const duration = body.duration == null ? undefined : readDuration(body.duration);
  const known = existing(call);
  if (!known && (name.length > MAX_NAME_LENGTH || /\p{Cc}/u.test(name)))
    throw new HttpError(
      400,
      `a logger's name has no control character, and ${MAX_NAME_LENGTH} characters at most`,
    );
  const node = known ?? context.tree.node(name);
  if (level === null && !node.parent) throw new HttpError(400, 'the root logger has no level to inherit');

  const subject = `level of "${node.name}"`;
  const text = `Changed the ${subject} from ${shown(node.level)} to ${shown(level)}`;
  if (duration === undefined) setLevel(node, level);
  else
    setLevelFor(node, level, duration, (to) =>
      audit(context, `The timed ${subject} ended; it is ${shown(to)} again`),
    );
  call.record(
    duration === undefined
      ? text
      : `${text} for ${duration % 60_000 ? `${duration / 1000} s` : `${duration / 60_000} min`}`,
  );
  return { ...describe(node), created: known ? undefined : true };
}

export const loggerRoutes: Routes = {
  loggers: { GET: ({ context }) => ({ loggers: inOrder(context.tree.root).map(describe) }) },
  'loggers/:name': {
    GET(call) {
      const node = existing(call);
      if (!node) throw new HttpError(404, `no logger is called "${call.name}"`);
      return describe(node);
    },
    PUT: change,
  },
};
