// The servers that scripts/install-servers.sh unpacks. A missing one fails its test, which is never skipped.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { StreamPeer } from '@logback-ts/testing/shipping';

const LIBRARY_FOLDERS = ['usr/lib', 'lib'].flatMap((parent) =>
  ['', 'x86_64-linux-gnu', 'aarch64-linux-gnu'].flatMap((system) =>
    ['', 'clickhouse', 'syslog-ng'].map((own) => path.join(parent, system, own)),
  ),
);

/** The path of something in the folder of the servers. */
export function unpacked(name: string): string {
  const file = path.join(os.tmpdir(), 'logback-ts-servers', name);
  if (!fs.existsSync(file)) throw new Error(`${file} is missing: run scripts/install-servers.sh`);
  return file;
}

/** How to start a daemon from the unpacked Debian packages. */
export function debianDaemon(name: string): { command: string; env: Record<string, string> } {
  const libraries = LIBRARY_FOLDERS.map((folder) => path.join(unpacked('debian'), folder));
  return { command: unpacked(`debian/usr/sbin/${name}`), env: { LD_LIBRARY_PATH: libraries.join(':') } };
}

/** A port that was free a moment ago. */
export async function freePort(): Promise<number> {
  const peer = await new StreamPeer().up();
  await peer.down();
  return peer.port;
}
