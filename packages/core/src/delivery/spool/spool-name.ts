// The name of a spool file is `LABEL.FORMAT.LOG-DESTINATION.PLACE.EVENTS.OWNER.spool`. Format 1 has no LOG-DESTINATION,
// and a file that no thread has taken has no OWNER.
import { fingerprint } from '../../host/fingerprint.ts';
import { livenessOf, ownerName } from '../../host/owner.ts';

/** Whose events a file holds. */
export interface SpoolKey {
  /** The appender's name, escaped. Without a name it is `_` and the destination; in format 1, only `_`. */
  readonly label: string;
  /** The layout of the records. */
  readonly format: string;
  /** Fingerprints of the log that the appender belongs to, and of where it sends. Format 1 has neither. */
  readonly log?: string | undefined;
  readonly destination?: string | undefined;
}

/** All that the name of a file says. */
export interface SpoolName extends SpoolKey {
  /** Sorts the files by age, and makes the name unique. */
  readonly place: string;
  readonly events: number;
  readonly owner?: string | undefined;
}

/** The label of every unnamed appender in format 1. */
export const UNNAMED_LABEL = '_';

/** A file system takes 255 bytes in a name, and the rest of ours needs up to 130. */
const MAX_LABEL = 120;

const NAME =
  /^([^.]+)\.(.*?)\.(?:([\da-f]{8})-([\da-f]{8})\.)?(\d{16}-[\da-z]+)\.(\d+)(?:\.([^.]+))?\.spool$/;

const shortFingerprint = (text: string): string => fingerprint(text).slice(-8);

/** Cuts a long label. It is also applied to the labels of format 1, which were never cut. */
const shorten = (label: string): string =>
  label.length > MAX_LABEL ? `${label.slice(0, MAX_LABEL - 17)}~${fingerprint(label)}` : label;

export function spoolKey(name: string, format: string, log: string, destination: string): SpoolKey {
  const escaped = name.replace(/[^\w-]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
  const key = { format, log: shortFingerprint(log), destination: shortFingerprint(destination) };
  return { label: shorten(escaped) || `${UNNAMED_LABEL}${key.destination}`, ...key };
}

/** Whether two keys are those of appenders with the same name, which write the same kind of record. */
export const hasSameName = (a: SpoolKey, b: SpoolKey): boolean =>
  shorten(a.label) === shorten(b.label) && a.format === b.format;

export const isUnnamed = ({ label, destination = '' }: SpoolKey): boolean =>
  label === `${UNNAMED_LABEL}${destination}`;

export function parseName(fileName: string): SpoolName | undefined {
  const [, label, format = '', log, destination, place = '', events, owner] = NAME.exec(fileName) ?? [];
  return label ? { label, format, log, destination, place, events: Number(events), owner } : undefined;
}

export const formatName = ({ label, format, log, destination, place, events, owner }: SpoolName): string =>
  `${label}.${format}.${log ? `${log}-${destination}.` : ''}${place}.${events}${owner ? `.${owner}` : ''}.spool`;

/** Whether no running thread has the file. An owner in another container cannot be asked, so at worst both of us send it. */
export const isFree = ({ owner }: SpoolName): boolean =>
  !owner || (owner !== ownerName() && livenessOf(owner) !== 'alive');
