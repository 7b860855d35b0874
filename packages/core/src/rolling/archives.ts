import { builtin } from '../host/builtin.ts';
import { ifPresent, resolvePath } from '../host/disk.ts';
import { fingerprint } from '../host/fingerprint.ts';
import { type FileNamePattern, isDate, type NamePart } from './file-name-pattern.ts';
import { type DateFields, findInstant, sourceOf } from './name-date.ts';

/** A file whose name the pattern gives. */
export interface Archive {
  readonly path: string;
  readonly index: number;
  /** What was added because the name was taken; otherwise zero. */
  readonly counter: number;
  readonly compressed: boolean;
  /** An instant in the period that the name shows; zero if it shows none. */
  readonly time: number;
}

/** What the parts of a pattern matched in a path. */
type Groups = Record<string, string | undefined>;

const MAX_REMEMBERED_DATES = 100_000;

const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** The names that a pattern gives, and the files on disk that have them. */
export class Archives {
  readonly pattern: FileNamePattern;
  /** The deepest folder that holds them all. */
  readonly folder: string;
  /** The start of the paths of the dot files that belong to this pattern. */
  readonly hidden: string;
  /** The pattern from `folder` on. */
  readonly #parts: readonly NamePart[];
  /** The instant of each date that a name has shown. Finding it is slow, and retention needs all after each roll. */
  readonly #instants = new Map<string, number>();

  constructor(pattern: FileNamePattern) {
    const { parts } = pattern;
    const variable = parts.findIndex((part) => typeof part !== 'string');
    const fixed = parts.slice(0, variable).join('');
    const cut = fixed.lastIndexOf('/') + 1;
    this.pattern = pattern;
    this.folder = resolvePath(fixed.slice(0, cut));
    this.#parts = [fixed.slice(cut), ...parts.slice(variable)].map((part) =>
      typeof part === 'string' ? part.replace(/\/(\.?\/)+/g, '/') : part,
    );
    this.hidden = builtin('path').join(this.folder, `.${fingerprint(this.#sources().join('/'))}`);
  }

  /** The path of an archive before it is compressed. */
  pathOf(time: number, index: number, counter = 0): string {
    const texts = this.#parts.map((part) => {
      if (typeof part === 'string') return part;
      return isDate(part) ? part.format.format(time) : String(index).padStart(part.digits, '0');
    });
    return builtin('path').join(this.folder, texts.join('') + (counter > 0 ? `.${counter}` : ''));
  }

  /** The archives of one period, by index and counter. */
  of(time: number): Archive[] {
    return this.#find({ time }).sort((a, b) => a.index - b.index || a.counter - b.counter);
  }

  /** Every archive, from the oldest period and lowest index on. */
  all(): Archive[] {
    return this.#oldestFirst(this.#find({}));
  }

  /** Like `all`, but only those that are not compressed. It is cheap beside any number of compressed archives. */
  uncompressed(): Archive[] {
    return this.#oldestFirst(this.#find({ plainOnly: true }));
  }

  #oldestFirst(archives: readonly Archive[]): Archive[] {
    const period = ({ time }: Archive): number => this.pattern.periods?.numberOf(time) ?? 0;
    return archives
      .map((archive) => ({ archive, period: period(archive) }))
      .sort(
        (a, b) =>
          a.period - b.period || a.archive.index - b.archive.index || a.archive.counter - b.archive.counter,
      )
      .map(({ archive }) => archive);
  }

  /** The sources of regular expressions for each folder and for the file's name; with a time, for that period only. */
  #sources(time?: number): string[] {
    const sources = this.#parts.flatMap((part, i) => {
      if (typeof part === 'string') return escape(part);
      if (!isDate(part)) return `(?<i${i}>\\d{${part.digits || 1}}|[1-9]\\d{1,14})`;
      if (time !== undefined) return escape(part.format.format(time));
      return part.format.tokens.map((token, j) =>
        typeof token === 'string' ? escape(token) : `(?<d${i}_${j}>${sourceOf(token)})`,
      );
    });
    const { compression } = this.pattern;
    const end = `(?:\\.(?<counter>[1-9]\\d{0,5}))?${compression ? `(?<compressed>\\${compression})?` : ''}`;
    return (sources.join('') + end).split(/(?<!\[\^)\//).filter((source) => source !== '');
  }

  #find({ time, plainOnly = false }: { time?: number; plainOnly?: boolean }): Archive[] {
    const { sep } = builtin('path');
    const { compression } = this.pattern;
    let found = [{ path: this.folder, groups: {} as Groups, isFile: false }];
    const sources = this.#sources(time);
    for (const [level, source] of sources.entries()) {
      const expression = new RegExp(`^${source}$`);
      const skipped = plainOnly && level === sources.length - 1 ? compression : undefined;
      found = found.flatMap(({ path, groups }) => {
        const entries = ifPresent(() => builtin('fs').readdirSync(path, { withFileTypes: true })) ?? [];
        const prefix = path.endsWith(sep) ? path : path + sep;
        const matching = [];
        for (const entry of entries) {
          const match = skipped && entry.name.endsWith(skipped) ? null : expression.exec(entry.name);
          if (!match) continue;
          const all = level === 0 ? (match.groups ?? {}) : { ...groups, ...match.groups };
          matching.push({ path: prefix + entry.name, groups: all, isFile: entry.isFile() });
        }
        return matching;
      });
    }
    const indexName = `i${this.#parts.findIndex((part) => typeof part !== 'string' && !isDate(part))}`;
    return found.flatMap(({ path, groups, isFile }) => {
      const shown = time ?? (isFile ? this.#timeOf(path, groups) : undefined);
      if (shown === undefined) return [];
      const { counter = 0, compressed } = groups;
      return {
        path,
        index: Number(groups[indexName] ?? 0),
        counter: Number(counter),
        compressed: !!compressed,
        time: shown,
      };
    });
  }

  /** An instant for which the pattern gives a name. There is none for a file that only looks like an archive. */
  #timeOf(path: string, groups: Groups): number | undefined {
    const main = this.pattern.date ?? this.#parts.find(isDate);
    if (!main) return 0;
    let key = '';
    for (const name in groups) if (name.startsWith('d')) key += `${groups[name]}/`;
    const known = this.#instants.get(key);
    if (known !== undefined) return known;

    const stats = ifPresent(() => builtin('fs').lstatSync(path));
    if (!stats) return undefined;
    const fields: DateFields = {};
    const shown = this.#parts.flatMap((part, i) => {
      if (!isDate(part) || part.zone.id !== main.zone.id) return [];
      const texts = part.format.tokens.map((token, j) => {
        if (typeof token === 'string') return token;
        const text = groups[`d${i}_${j}`] ?? '';
        if (/^ *\d+$/.test(text)) fields[token.letter] = Number(text);
        return text;
      });
      return { format: part.format, text: texts.join('') };
    });
    const instant = findInstant(fields, main.zone, stats.mtimeMs, (time) =>
      shown.every(({ format, text }) => format.format(time) === text),
    );
    // A name that shows no year, month or day is dated by the file's modification time, which can change.
    const isComplete = fields.y !== undefined && fields.M !== undefined && fields.d !== undefined;
    if (this.#instants.size >= MAX_REMEMBERED_DATES) this.#instants.clear();
    if (instant !== undefined && isComplete) this.#instants.set(key, instant);
    return instant;
  }
}
