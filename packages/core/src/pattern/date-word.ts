import type { LogEvent } from '../contract/log-event.ts';
import type { Converter, WordSite } from '../contract/word.ts';
import { compileDate, type DateFormat } from '../date/date-format.ts';
import { namesFor } from '../date/date-names.ts';
import { type DateDialect, DEFAULT_DATE } from '../date/named-formats.ts';
import { findZone, localZone, parseOffset, unknownZone, type Zone } from '../date/zone.ts';
import { describeFailure } from '../text/describe-failure.ts';

type Site = Pick<WordSite<never>, 'problem'>;

/** What follows the comma of `HH:mm:ss,SSS`, where no zone's name could. */
const FRACTION = /^(SSS|SS?(?![a-zST]))/;

function zoneOf(id: string | undefined, dialect: DateDialect, { problem }: Site): Zone {
  if (id === undefined) return localZone;
  if (dialect === 'log4j2' && /^(UTC?)?[+-]/.test(id) && parseOffset(id) !== undefined) {
    problem(`log4j 2 takes the zone "${id}" for GMT; write "${id.replace(/^(UTC?)?/, 'GMT')}"`);
  } else {
    const zone = findZone(id);
    if (zone) return zone;
    const mayBeFormat = dialect === 'logback' && /[ :]|yy|MM|dd/.test(id);
    problem(unknownZone(id) + (mayBeFormat ? '; put a format that holds a comma in quotes' : ''));
  }
  return findZone('GMT')!;
}

/** Reads the format, the zone and the locale of `%d`. A mistake in one is reported, and its default is used. */
export function readDateOptions(
  options: readonly string[],
  site: Site,
  fallback: string = DEFAULT_DATE,
  dialect: DateDialect = 'logback',
): { date: DateFormat; zone: Zone; locale: string | undefined } {
  const joined = dialect === 'logback' && FRACTION.test(options[1] ?? '');
  const [pattern = fallback, zoneId, tag] = joined
    ? [options.slice(0, 2).join(), ...options.slice(2)]
    : options;
  const zone = zoneOf(zoneId, dialect, site);
  const attempt = <T>(make: () => T): T | undefined => {
    try {
      return make();
    } catch (error) {
      return void site.problem(describeFailure(error));
    }
  };
  const locale = attempt(() => namesFor(tag).tag);
  const compile = (text: string): DateFormat => compileDate(text, { zone, locale, dialect });
  return { date: attempt(() => compile(pattern)) ?? compile(fallback), zone, locale };
}

/** `%d`, from what `readDateOptions` takes. */
export function dateConverter(...args: Parameters<typeof readDateOptions>): Converter<LogEvent> {
  const { format } = readDateOptions(...args).date;
  return { format: (event) => format(event.timestamp), varies: 'time', trusted: true };
}
