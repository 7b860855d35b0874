import { Option } from '../option/declaration.ts';
import { APPENDERS } from './appender-table.ts';
import { type AppenderRef, appenderRefsOption } from './reference.ts';

/** Stands for an absent key. */
const UNREFERENCED: readonly never[] = [];

/** The `appenderRefs` key of a log that has no loggers. */
export function targetsOption(
  doc: string,
): Option<AppenderRef | readonly AppenderRef[], object[], 'defaulted'> {
  const refs = appenderRefsOption(`${doc} Without this key, all do that no other appender refers to.`);
  return new Option<AppenderRef | readonly AppenderRef[], object[]>(refs.doc, refs.schema, (site) =>
    site.value === UNREFERENCED ? APPENDERS.at(site)?.unreferenced() : refs.read(site),
  ).default(UNREFERENCED);
}
