import {
  coloured,
  dateConverter,
  findWord,
  type PatternNode,
  type ReportPatternProblem,
  type Word,
  type Words,
} from '@logback-ts/core/internal';
import type { AccessEvent } from '../event/access-event.ts';
import { CLF_DATE } from './clf-writer.ts';
import { escapeRaw } from './escape.ts';
import { accessWords, decimal, escaped } from './words.ts';

type Create = Word<AccessEvent>['create'];

const TOKEN = /:([-\w]{2,})(?:\[([^\]]+)\])?/g;

const DATES: Readonly<Record<string, string>> = {
  clf: CLF_DATE,
  iso: "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'",
  web: "EEE, dd MMM yyyy HH:mm:ss 'GMT'",
};

const date: Create = ([name = 'web'], site) => {
  if (!Object.hasOwn(DATES, name)) site.problem(`unknown format "${name}"; use clf, iso or web`);
  return dateConverter([Object.hasOwn(DATES, name) ? DATES[name]! : DATES.web!, 'UTC'], site);
};

const sameAs =
  (name: string): Create =>
  (options, site) =>
    findWord(accessWords, name)!.create(options, site);

/** As in morgan, an empty text prints as `-` too. */
const text =
  (read: (event: AccessEvent) => string | undefined): Create =>
  () =>
    escaped((event) => read(event) || undefined, escapeRaw);

const header =
  (read: (event: AccessEvent, name: string) => string | undefined): Create =>
  ([name], site) => {
    if (name === undefined) site.problem(`needs the name of a header, as in ${site.node.name}[content-type]`);
    return text((event) => read(event, name ?? ''))([], site);
  };

/** The ANSI colour of a status in `dev`: green, cyan, yellow or red. */
const colourOf = ({ status = 0 }: AccessEvent): string =>
  status >= 500 ? '31' : status >= 400 ? '33' : status >= 300 ? '36' : status >= 200 ? '32' : '0';

const TOKENS: Readonly<Record<string, Create>> = {
  date,
  'http-version': text((event) => event.protocol.replace('HTTP/', '')),
  method: sameAs('requestMethod'),
  pid: sameAs('pid'),
  referrer: text((event) => event.requestHeader('referer') || event.requestHeader('referrer')),
  'remote-addr': sameAs('remoteIP'),
  'remote-user': sameAs('user'),
  req: header((event, name) => event.requestHeader(name)),
  res: header((event, name) => event.responseHeader(name)),
  'response-time': decimal((event) => event.responseTime, 3),
  status: sameAs('statusCode'),
  'total-time': decimal((event) => (event.status === undefined ? undefined : event.duration), 3),
  url: text((event) => event.url),
  'user-agent': text((event) => event.requestHeader('user-agent')),
};

const STATUS_COLOUR = 'colour of the status';

/** morgan's tokens as words. Each name starts with its colon, so no `%` reaches one. */
export const morganWords: Words<AccessEvent> = [
  ...Object.entries(TOKENS).map(([name, create]) => ({ names: [`:${name}`], create })),
  {
    names: [STATUS_COLOUR],
    wraps: true,
    printsControls: true,
    create: (_options, site) => coloured(site, colourOf, 'event'),
  },
];

const DEV = ':method :url :status :response-time ms - :res[content-length]';

/** morgan's named formats, except `common` and `combined`, which are ours too. */
export const MORGAN_FORMATS: readonly (readonly [string, string])[] = [
  ['dev', DEV],
  ['tiny', ':method :url :status :res[content-length] - :response-time ms'],
  [
    'short',
    ':remote-addr :remote-user :method :url HTTP/:http-version :status :res[content-length] - :response-time ms',
  ],
  [
    'default',
    ':remote-addr - :remote-user [:date] ":method :url HTTP/:http-version" :status :res[content-length] ":referrer" ":user-agent"',
  ],
];

/** Whether a text has one of morgan's tokens, or a word of the user's written as a token. */
export const hasToken = (format: string, ownWords: Words<AccessEvent>): boolean =>
  [...format.matchAll(TOKEN)].some(([, name]) => Object.hasOwn(TOKENS, name!) || findWord(ownWords, name!));

/** Parses a format of morgan's. A word of the user's takes the place of `morgan.token`. `dev` colours the status. */
export function parseMorgan(
  format: string,
  ownWords: Words<AccessEvent>,
  report: ReportPatternProblem,
  isDev: boolean,
): PatternNode[] {
  const nodes: PatternNode[] = [];
  let end = 0;
  for (const { 0: token, 1: name = '', 2: option, index } of format.matchAll(TOKEN)) {
    const column = index + 1;
    const isOwn = findWord(ownWords, name) !== undefined;
    if (!isOwn && !Object.hasOwn(TOKENS, name)) {
      const known = Object.keys(TOKENS).join(', ');
      report(
        `unknown token ":${name}"; morgan's are ${known}, and your own goes in "conversionRules"`,
        column,
      );
      continue;
    }
    const word = { name: isOwn ? name : `:${name}`, options: option === undefined ? [] : [option], column };
    const isColoured = isDev && name === 'status';
    nodes.push(
      format.slice(end, index),
      isColoured ? { ...word, name: STATUS_COLOUR, children: [word] } : word,
    );
    end = index + token.length;
  }
  return [...nodes, format.slice(end)].filter((node) => node !== '');
}
