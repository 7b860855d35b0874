import type { Inspection } from '@logback-ts/core/internal';
import type { configurationOptions } from '../config/configuration.ts';
import { LoggerContext } from './logger-context.ts';

export type ClassicInspection = Inspection<typeof configurationOptions>;

/** Reads, validates and builds a file in any dialect, or a model. It opens no log file and no socket. */
export const inspectFile = (file: string | object): ClassicInspection =>
  new LoggerContext().configurator.loader.inspect(file);
