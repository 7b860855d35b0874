/** Points on OpenTelemetry's severity scale, which runs from 1 to 24. */
export const Severity = { trace: 1, debug: 5, info: 9, warn: 13, error: 17, fatal: 21 } as const;
