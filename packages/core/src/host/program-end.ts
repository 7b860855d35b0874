import { runtime } from './builtin.ts';
import { onExit } from './exit.ts';

/** What an appender does as its program ends. */
export interface Ending {
  /** The program has nothing left to do, or the page is hidden. Work begun here still runs. */
  idle(): void;
  /** The process exits, so only synchronous work is done. */
  exit(): void;
}

type Page = Pick<EventTarget, 'addEventListener' | 'removeEventListener'> & { visibilityState?: string };

const endings = new Set<Ending>();
let stopListening: (() => void) | undefined;

function tell(step: keyof Ending): void {
  for (const ending of [...endings]) {
    try {
      ending[step]();
    } catch {
      // Each reports its own failures. One must not stop the next, or change the exit code.
    }
  }
}

function listen(): () => void {
  const idle = (): void => tell('idle');
  const exit = (): void => tell('exit');
  const page = (globalThis as { document?: Page }).document;
  const hidden = (): void => void (page?.visibilityState === 'hidden' && idle());
  // The shared exit actions get the earlier listener, since wrapping appenders hand over their events in them.
  const cancel = onExit(() => {});
  runtime?.on('beforeExit', idle).on('exit', exit);
  page?.addEventListener?.('visibilitychange', hidden);
  return () => {
    cancel();
    runtime?.off('beforeExit', idle).off('exit', exit);
    page?.removeEventListener?.('visibilitychange', hidden);
  };
}

/** Tells an appender of the program's end, until the returned function is called. All share their listeners. */
export function onProgramEnd(ending: Ending): () => void {
  endings.add(ending);
  stopListening ??= listen();
  return () => {
    endings.delete(ending);
    if (endings.size > 0) return;
    stopListening?.();
    stopListening = undefined;
  };
}
