// A Node program has no application.properties, so Spring's settings come from the environment variables that
// Spring itself would read for them.
import { environment } from '../../host/builtin.ts';
import type { Bean } from '../bean.ts';
import type { Placed } from '../placed.ts';

/** The environment variable of a setting: `LOG_MAXSIZE` for `log.max-size`, or the older `LOG_MAX_SIZE` if only that is set. */
export function springVariable(setting: string): string {
  const names = [setting.replaceAll('-', ''), setting].map((name) =>
    name.replaceAll(']', '').replace(/\W/g, '_').toUpperCase(),
  );
  return [...names, setting].find((name) => environment(name) !== undefined) ?? names[0]!;
}

const ROLLING = 'logging.logback.rollingpolicy';

/** The variables that Spring Boot defines for logging files, and the setting that each one comes from. */
const SETTINGS: Readonly<Record<string, string>> = {
  APPLICATION_NAME: 'spring.application.name',
  APPLICATION_GROUP: 'spring.application.group',
  LOG_FILE: 'logging.file.name',
  LOG_PATH: 'logging.file.path',
  CONSOLE_LOG_PATTERN: 'logging.pattern.console',
  FILE_LOG_PATTERN: 'logging.pattern.file',
  LOG_LEVEL_PATTERN: 'logging.pattern.level',
  LOG_DATEFORMAT_PATTERN: 'logging.pattern.dateformat',
  LOG_CORRELATION_PATTERN: 'logging.pattern.correlation',
  LOG_EXCEPTION_CONVERSION_WORD: 'logging.exception-conversion-word',
  CONSOLE_LOG_THRESHOLD: 'logging.threshold.console',
  FILE_LOG_THRESHOLD: 'logging.threshold.file',
  CONSOLE_LOG_STRUCTURED_FORMAT: 'logging.structured.format.console',
  FILE_LOG_STRUCTURED_FORMAT: 'logging.structured.format.file',
  LOGBACK_ROLLINGPOLICY_FILE_NAME_PATTERN: `${ROLLING}.file-name-pattern`,
  LOGBACK_ROLLINGPOLICY_CLEAN_HISTORY_ON_START: `${ROLLING}.clean-history-on-start`,
  LOGBACK_ROLLINGPOLICY_MAX_FILE_SIZE: `${ROLLING}.max-file-size`,
  LOGBACK_ROLLINGPOLICY_TOTAL_SIZE_CAP: `${ROLLING}.total-size-cap`,
  LOGBACK_ROLLINGPOLICY_MAX_HISTORY: `${ROLLING}.max-history`,
};

/** The environment variable that gives one of Spring Boot's logging variables its value, if that is set. */
export function springSourceOf(name: string): string | undefined {
  if (!Object.hasOwn(SETTINGS, name) || environment(name) !== undefined) return undefined;
  const variable = springVariable(SETTINGS[name]!);
  return environment(variable) === undefined ? undefined : variable;
}

const OTHER_COLOURS =
  /%[-.\d]*(highlight|style|gray|(bold)?(black|red|green|yellow|blue|magenta|cyan|white))[({]/i;

/** The `ansi` option for a pattern whose colours are all Spring's `%clr`, which by default prints them only on a terminal. */
export function springAnsi(bean: Bean, pattern: Placed<string> | undefined): string | undefined {
  const text = pattern ? bean.translator.variables.peek(pattern) : '';
  if (!/%[-.\d]*clr[({]/.test(text) || OTHER_COLOURS.test(text)) return undefined;
  const mode = environment('SPRING_OUTPUT_ANSI_ENABLED')?.trim().toLowerCase();
  return mode === 'always' || mode === 'never' ? mode : 'auto';
}
