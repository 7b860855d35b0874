import type { Context } from '../context/context.ts';
import { builtin } from '../host/builtin.ts';
import { isOutOfDescriptors } from '../host/descriptor.ts';
import { repeat } from '../host/timer.ts';
import { absolutePath, inFolder, workingFolder } from '../host/working-folder.ts';
import type { Declarations } from '../option/declaration.ts';
import { ConfigurationError, type Problem } from '../option/problem.ts';
import { type Dialect, OWN_DIALECT, readConfigurationFile } from './dialect.ts';
import type { DescribedAppenders } from './kept-appenders.ts';
import { applySetup, buildSetup, reportProblems, type Setup, type setupOptions } from './setup.ts';
import { applyShutdownHook } from './shutdown-hook.ts';
import { applicationManifest } from './source/application.ts';
import { isModule, loadPlugins } from './source/modules.ts';
import { Reading } from './source/reading.ts';
import { watchFiles } from './source/watcher.ts';
import { listenToStatus } from './status-listeners.ts';

/** What a package that brings an event type tells the loader. */
export interface LoaderOptions<D extends Declarations> {
  /** The top-level keys. */
  readonly options: D;
  /** Called only for a file that may be in a foreign dialect, so that the readers load only then. */
  dialects(): readonly Dialect[];
  /** Runs the validation of a configuration, for a package that must keep its effects apart until `swap`. */
  build?(build: () => Setup<D>): Setup<D>;
  /** Starts the components of a set-up, swaps them in and releases the old ones, in one synchronous step. */
  swap(setup: Setup<D>, how: { reload: boolean }): void;
}

/** A configuration that has been read, validated and built. Nothing in it is started. */
export interface Inspection<D extends Declarations> {
  /** Absent, as the model is, if the file could not be parsed. */
  readonly dialect?: string;
  readonly model?: unknown;
  readonly setup: Setup<D>;
  readonly problems: Problem[];
  /** What a translation of the file cannot keep. */
  readonly notes: readonly Problem[];
  /** The absolute path of the file, and the fingerprints of all that were read. */
  readonly file?: string;
  readonly files: ReadonlyMap<string, string>;
}

/** How often a configuration that waits for a free descriptor looks for one. */
const RETRY_MS = 100;

const hasError = (problems: readonly Problem[]): boolean =>
  problems.some(({ severity }) => severity === 'error');

function pathOf(source: unknown): string | undefined {
  if (source instanceof URL || (typeof source === 'string' && /^file:\/\//i.test(source)))
    return builtin('url').fileURLToPath(String(source));
  return typeof source === 'string' ? source : undefined;
}

/** Puts configurations into force in one context, from code or a file, and reloads the file. */
export class ConfigurationLoader<D extends Declarations & typeof setupOptions> {
  /** The absolute path of the file in force, if the configuration came from one. */
  file: string | undefined;
  readonly #context: Context;
  readonly #target: LoaderOptions<D>;
  /** The working directory at the time of configuring. */
  #folder: string | undefined;
  #described: DescribedAppenders | undefined;
  #stopListening: (() => void) | undefined;
  #stopWatching: (() => void) | undefined;
  /** The files in force, while they are scanned. */
  #scanned: ReadonlyMap<string, string> | undefined;

  constructor(context: Context, target: LoaderOptions<D>) {
    this.#context = context;
    this.#target = target;
  }

  /** Loads the application's plugins, then reads and builds a file or a model. It opens and changes nothing. */
  inspect(source: unknown, running: DescribedAppenders = new Map()): Inspection<D> {
    const failedPlugins = loadPlugins(applicationManifest());
    const file = pathOf(source);
    const reading = new Reading();
    const { dialect, model } =
      file === undefined
        ? { dialect: OWN_DIALECT, model: source ?? null }
        : readConfigurationFile(file, () => this.#target.dialects(), reading);
    const canReload = file !== undefined && !isModule(file);
    const build = (): Setup<D> =>
      buildSetup(
        this.#context,
        this.#target.options,
        model === undefined ? {} : model,
        canReload ? running : undefined,
      );
    const setup = this.#target.build?.(build) ?? build();
    if ((setup as Setup).settings.scan && !canReload)
      setup.problems.push({
        severity: 'warning',
        path: 'scan',
        message: 'only data files are scanned, not code',
      });
    const problems = reading
      .problemsWith(setup.problems)
      .map((p) =>
        p.file || !file ? p : { ...p, file, message: p.path ? `${p.path}: ${p.message}` : p.message },
      );
    // A plugin that is missed is the likely cause of the errors. One that is not, as in a bundle, stops nothing.
    const severity = hasError(problems) ? 'error' : 'warning';
    problems.unshift(...failedPlugins.map((problem): Problem => ({ ...problem, severity })));
    const { notes, files } = reading;
    const path = file === undefined ? undefined : absolutePath(file);
    return { dialect, model, setup: { ...setup, problems }, problems, notes, files, file: path };
  }

  /** Applies a model, or a file given by its path or URL. With any error it throws and changes nothing. */
  configure(source: unknown): void {
    const inspection = this.inspect(source);
    if (hasError(inspection.problems)) throw new ConfigurationError(inspection.problems);
    this.#apply(inspection, false);
  }

  /**
   * Applies what is valid of a file, reports the rest, and never throws. The fallback model serves if there
   * is no file, or if errors have left it without output.
   */
  configureItself(
    source: string | object | undefined,
    fallback: () => object,
    hasOutput: (setup: Setup<D>) => boolean,
  ): void {
    if (!isOutOfDescriptors()) return this.#applyWhatIsValid(source, fallback, hasOutput, false);
    const text = 'too many files are open to load it, so the console serves until one is closed';
    this.#context.status.add('WARN', 'configuration', text);
    this.#applyWhatIsValid(undefined, fallback, hasOutput, false);
    this.#stopWatching = repeat(RETRY_MS, () => {
      if (isOutOfDescriptors()) return;
      inFolder(this.#folder, () => this.#applyWhatIsValid(source, fallback, hasOutput, true));
    });
  }

  /** Reads the file in force again, and returns its problems. With an error among them, nothing has changed. */
  reload(): Problem[] {
    const { file } = this;
    if (file !== undefined && !isModule(file)) return inFolder(this.#folder, () => this.#reload(file));
    const message = file
      ? 'is a module, which loads only once'
      : 'the configuration in force is not from a file';
    return [{ severity: 'error', file, message: `${message}, so there is nothing to reload` }];
  }

  /** Ends scanning, removes the shutdown hook and forgets the file. The listeners stay, to hear how the appenders stop. */
  stop(): void {
    this.#watch(undefined);
    applyShutdownHook(this.#context, undefined);
    this.file = this.#described = undefined;
  }

  #applyWhatIsValid(
    source: string | object | undefined,
    fallback: () => object,
    hasOutput: (setup: Setup<D>) => boolean,
    reload: boolean,
  ): void {
    const build = (): Setup<D> => buildSetup(this.#context, this.#target.options, fallback());
    if (source === undefined) return this.#apply({ setup: build(), files: new Map() }, reload);
    const file = pathOf(source);
    let inspection: Inspection<D>;
    try {
      inspection = this.inspect(source);
    } catch (error) {
      // A module's getter has thrown, or our own readers can no longer be loaded.
      this.#context.status.add(
        'ERROR',
        'configuration',
        `could not read ${file ?? 'the configuration'}`,
        error,
      );
      return this.#applyWhatIsValid(undefined, fallback, hasOutput, reload);
    }
    const { setup, problems } = inspection;
    if (!hasError(problems) || hasOutput(setup)) return this.#apply(inspection, reload);
    const spare = build();
    const settings = { ...spare.settings, scan: (setup as Setup).settings.scan };
    const message = 'has left no appender in use, so the default set-up logs to the console';
    const all: Problem[] = [...problems, { severity: 'warning', file, message }];
    this.#apply({ ...inspection, setup: { ...spare, settings, problems: all } }, reload);
  }

  #reload(file: string): Problem[] {
    const inspection = this.inspect(file, this.#described);
    const { problems } = inspection;
    if (!hasError(problems)) {
      this.#apply(inspection, true);
      return problems;
    }
    reportProblems(this.#context, problems);
    this.#context.status.add('WARN', 'configuration', `${file} was not reloaded; the last good set-up stays`);
    if (this.#scanned) this.#watch(inspection.files);
    return problems;
  }

  #apply({ setup, file, files }: Pick<Inspection<D>, 'setup' | 'file' | 'files'>, reload: boolean): void {
    const context = this.#context;
    const { statusListeners = [], debug, scan } = (setup as Setup).settings;
    // What the old appenders hold must reach a file before the new ones write to it.
    void context.flush();
    this.#stopListening?.();
    this.#stopListening = listenToStatus(context, statusListeners, debug);
    applySetup(context, setup as Setup);
    this.#target.swap(setup, { reload });
    this.file = file;
    this.#described = setup.described;
    this.#folder = workingFolder();
    if (file !== undefined)
      context.status.add('INFO', 'configuration', `${reload ? 'reloaded' : 'read'} ${file}`);
    this.#watch(scan && file !== undefined && !isModule(file) ? files : undefined);
  }

  #watch(files: ReadonlyMap<string, string> | undefined): void {
    this.#stopWatching?.();
    this.#scanned = files;
    this.#stopWatching = files && watchFiles(files, () => void this.reload());
  }
}
