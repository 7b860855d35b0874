// Shows that a slow peer is still reading. Linux resumes a blocked write only when a third of the socket's buffer is free,
// and that buffer holds megabytes. So a peer can read for many seconds while Node sees nothing.
import type { Socket } from 'node:net';
import { builtin, runtime } from '../../host/builtin.ts';
import { monotonic } from '../../host/clock.ts';
import { later } from '../../host/timer.ts';

const INTERVAL_MS = 200;
/** The table has a line for each socket of the host, so reading it may take only this share of the time. */
const MAX_SHARE = 1 / 5;

const hex = (port = 0): string => port.toString(16).toUpperCase().padStart(4, '0');

/** The `tx_queue` column of a socket: how many of its bytes the peer has not acknowledged. */
async function unacknowledgedBytes(socket: Socket): Promise<string | undefined> {
  const row = new RegExp(`:${hex(socket.localPort)} \\w+:${hex(socket.remotePort)} 01 (\\w+):`);
  const table = socket.remoteFamily === 'IPv6' ? '/proc/net/tcp6' : '/proc/net/tcp';
  return row.exec(await builtin('fs').promises.readFile(table, 'latin1'))?.[1];
}

/** Calls `onProgress` whenever the peer has taken more bytes, until the returned function is called. It works only on Linux. */
export function watchSendQueue(socket: Socket, onProgress: () => void): () => void {
  if (runtime?.platform !== 'linux') return () => {};
  let isWatching = true;
  let previous: string | undefined;
  const check = async (): Promise<void> => {
    const start = monotonic();
    const current = await unacknowledgedBytes(socket).catch(() => undefined);
    if (!isWatching || current === undefined) return;
    if (previous !== undefined && current !== previous) onProgress();
    previous = current;
    cancel = later(Math.max(INTERVAL_MS, (monotonic() - start) / MAX_SHARE), () => void check());
  };
  let cancel = later(INTERVAL_MS, () => void check());
  return () => {
    isWatching = false;
    cancel();
  };
}
