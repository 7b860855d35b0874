import { builtin, runtime } from './builtin.ts';
import { codeOf } from './descriptor.ts';
import { fingerprint } from './fingerprint.ts';

let self: string | undefined;

/** When Linux started a thread, in ticks since boot; nothing if it has ended. Throws if there is no such thread. */
function birthOf(pid: string, thread: string): string | undefined {
  const stat = builtin('fs').readFileSync(`/proc/${pid}/task/${thread}/stat`, 'latin1');
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return fields[0] === 'Z' || fields[0] === 'X' ? undefined : fields[19];
}

function describeSelf(): string {
  const fs = builtin('fs');
  const host = builtin('os').hostname();
  const pid = String(runtime?.pid);
  try {
    const [shownPid, , thread = ''] = fs.readlinkSync('/proc/thread-self').split('/');
    const boot = fs.readFileSync('/proc/sys/kernel/random/boot_id', 'latin1');
    const place = fingerprint(`${host} ${boot} ${fs.readlinkSync('/proc/self/ns/pid')}`);
    if (shownPid === pid) return `${place}-${pid}-${thread}-${birthOf(pid, thread)}`;
  } catch {
    // Without /proc, only whole processes can be asked after.
  }
  return `${fingerprint(host)}-${pid}-${builtin('worker_threads').threadId}-x`;
}

/** Names this thread in lock and temporary files: where its process id holds, that id, the thread, and its birth. */
export const ownerName = (): string => (self ??= describeSelf());

/** Whether the thread with an `ownerName` still runs. That is unknown for one in another container or on another machine. */
export function livenessOf(owner: string): 'alive' | 'dead' | 'unknown' {
  const [place, pid = '', thread = '', birth] = owner.split('-');
  if (place !== ownerName().split('-')[0] || !/^[1-9]\d*$/.test(pid)) return 'unknown';
  try {
    runtime?.kill(Number(pid), 0);
  } catch (error) {
    return codeOf(error) === 'ESRCH' ? 'dead' : 'unknown';
  }
  if (birth === 'x') return thread === '0' ? 'alive' : 'unknown';
  try {
    return birthOf(pid, thread) === birth ? 'alive' : 'dead';
  } catch (error) {
    return ['ENOENT', 'ESRCH'].includes(codeOf(error) ?? '') ? 'dead' : 'unknown';
  }
}
