import type { Declarations, Extensible, OptionsOf, SettingsOf } from '@logback-ts/core';
import {
  EvaluatorBase,
  type Matcher,
  MatchFilter,
  option,
  Option,
  replyOptions,
} from '@logback-ts/core/internal';
import type { AccessEvent } from '../event/access-event.ts';

const STATUS = /^(?:aborted|[1-9]xx|[1-9]\d\d(?:-[1-9]\d\d)?)$/;

const statusOption = new Option<number | string, string>(
  'The statuses that match: 404, 5xx, 200-399, or aborted.',
  { type: ['integer', 'string'] },
  (site) => {
    const value = site.expanded();
    const text = String(value).trim().toLowerCase();
    const [low, high = low] = text.split('-');
    return STATUS.test(text) && low! <= high!
      ? text
      : site.expected('a status such as 404, 5xx, 200-399 or aborted', value);
  },
);

const statusOptions = { ...replyOptions, status: option.list(statusOption).required() };

/** The options of a `status` filter. */
export type StatusFilterOptions = OptionsOf<typeof statusOptions>;

function statusTest(text: string): (event: AccessEvent) => boolean {
  if (text === 'aborted') return (event) => event.aborted;
  const [low = 0, high = low] = text
    .replace(/^(\d)xx$/, (_, first: string) => `${first}00-${first}99`)
    .split('-')
    .map(Number);
  return ({ status = 0 }) => status >= low && status <= high;
}

/** Matches requests by their response's status. */
export class StatusFilter extends MatchFilter<AccessEvent> {
  static override readonly options: Declarations = statusOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof statusOptions>;

  constructor(options: StatusFilterOptions) {
    super(options);
  }

  protected matcher(): Matcher<AccessEvent> {
    const tests = this.settings.status.map(statusTest);
    return (event) => tests.some((test) => test(event));
  }
}

const globOption = new Option<string, string>(
  'The paths that match, without the query. * stands for any text in one segment, and a segment ** for any segments.',
  { type: 'string' },
  (site) => {
    const value = site.expanded();
    const text = typeof value === 'string' ? value.trim() : '';
    return /^(\/|\*\*\/)/.test(text) ? text : site.expected('a path that starts with / or **/', value);
  },
);

const pathOptions = { ...replyOptions, path: option.list(globOption).required() };

/** The options of a `path` filter. */
export type PathFilterOptions = OptionsOf<typeof pathOptions>;

/** Matches items against a pattern with one kind of wildcard. Unlike a regular expression, no client can make it slow. */
function matchesWild(
  pattern: ArrayLike<string>,
  items: ArrayLike<string>,
  wild: string,
  fits: (wanted: string, item: string) => boolean,
): boolean {
  let [at, star, resume] = [0, -1, 0];
  for (let i = 0; i < items.length;) {
    if (pattern[at] === wild) [star, resume] = [at++, i];
    else if (at < pattern.length && fits(pattern[at]!, items[i]!)) [at, i] = [at + 1, i + 1];
    else if (star >= 0) [at, i] = [star + 1, ++resume];
    else return false;
  }
  while (pattern[at] === wild) at++;
  return at === pattern.length;
}

const fitsSegment = (wanted: string, segment: string): boolean =>
  wanted.includes('*') ? matchesWild(wanted, segment, '*', Object.is) : wanted === segment;

/** A `..`, however it is written. */
const CLIMBS = /(?:[/\\]|%2f|%5c)(?:\.|%2e){2}(?:[/\\;]|%2f|%5c|$)/i;

/** Matches requests by their path. One with a `..` matches nothing, so that `/health/../admin` is not taken for a health check. */
export class PathFilter extends MatchFilter<AccessEvent> {
  static override readonly options: Declarations = pathOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof pathOptions>;

  constructor(options: PathFilterOptions) {
    super(options);
  }

  protected matcher(): Matcher<AccessEvent> {
    const globs = this.settings.path.map((glob) => glob.split('/'));
    return ({ unredacted: { path } }) => {
      const segments = path.split('/');
      return globs.some((glob) => matchesWild(glob, segments, '**', fitsSegment)) && !CLIMBS.test(path);
    };
  }
}

const slowOptions = {
  ...replyOptions,
  threshold: option.duration('A request matches if it took at least this long.').required(),
};

/** The options of a `slow` filter. */
export type SlowRequestFilterOptions = OptionsOf<typeof slowOptions>;

/** Matches requests that took long. */
export class SlowRequestFilter extends MatchFilter<AccessEvent> {
  static override readonly options: Declarations = slowOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof slowOptions>;

  constructor(options: SlowRequestFilterOptions) {
    super(options);
  }

  protected matcher(): Matcher<AccessEvent> {
    const { threshold } = this.settings;
    return (event) => event.duration >= threshold;
  }
}

const urlOptions = {
  urls: option.list(option.string('Texts, any of which the request line must hold.')).required(),
};

/** The options of a `url` evaluator. */
export type URLEvaluatorOptions = OptionsOf<typeof urlOptions>;

/** Says yes to a request whose request line holds one of some texts. */
export class URLEvaluator extends EvaluatorBase<AccessEvent> {
  static override readonly options: Declarations = urlOptions;
  declare protected readonly settings: SettingsOf<Extensible, typeof urlOptions>;

  constructor(options: URLEvaluatorOptions) {
    super(options);
  }

  protected matcher(): Matcher<AccessEvent> {
    const urls = this.settings.urls.map((url) => url.trim());
    return ({ unredacted: { requestLine } }) => urls.some((url) => requestLine.includes(url));
  }
}
