/** Points on OpenTelemetry's severity scale, which runs from 1 to 24. */
export const Severity = { trace: 1, debug: 5, info: 9, warn: 13, error: 17, fatal: 21 } as const;

/** The index of the range of four severities in which one lies, from trace to fatal. */
const rangeOf = (severity: number): number => Math.min(Math.max((severity - 1) >> 2, 0), 5);

const LEVEL_NAMES = ['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL'];
/** Debug twice, informational, warning, error and critical. */
const SYSLOG_SEVERITIES = [7, 7, 6, 4, 3, 2];

/** The name of the level that a severity belongs to. */
export const levelName = (severity: number): string => LEVEL_NAMES[rangeOf(severity)]!;

/** A severity on syslog's scale, which GELF uses too. */
export const syslogSeverity = (severity: number): number => SYSLOG_SEVERITIES[rangeOf(severity)]!;
