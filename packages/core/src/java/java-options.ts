import { normalName } from '../config/syntax/element.ts';

/** Options of the Java components that files often give to one that does not have them. */
const OPTIONS =
  ' additivity append appenderref async blocking bufferedio buffersize charset cleanhistoryonstart' +
  ' conversionpattern createondemand datepattern description discardingthreshold encoder encoding file' +
  ' filename filenamepattern filepattern filter follow immediateflush includecallerdata includelocation' +
  ' interval layout level locationinfo max maxbackupindex maxfilesize maxhistory maxindex minindex modulate' +
  ' name neverblock onmatch onmismatch pattern priority prudent queuesize rollingpolicy scan scanperiod size' +
  ' target threshold timebasedfilenamingandtriggeringpolicy totalsizecap triggeringpolicy type withjansi ';

export const isJavaOption = (name: string): boolean => OPTIONS.includes(` ${normalName(name)} `);
