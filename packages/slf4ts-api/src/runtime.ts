// The entry for Node, Bun and Deno: the facade, and what needs files. Browsers and edge runtimes get index.ts.
import { discover } from './discovery.ts';
import { nameModule } from './manifest.ts';
import { host } from './state.ts';

Object.assign(host, { discover, nameModule });

export * from './index.ts';
