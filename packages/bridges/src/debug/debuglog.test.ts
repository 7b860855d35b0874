import { Application } from '@logback-ts/testing';
import { expect, test } from 'vitest';

test("util.debuglog follows its logger's level, and NODE_DEBUG while that is off", async () => {
  const { stdout, stderr } = await new Application().runProgram(
    `import { debuglog } from 'node:util';
    import { configure, getContext } from '@logback-ts/classic';
    import { installDebugBridge } from '@logback-ts/bridges/debug';
    configure({ root: { level: 'info', appenders: [{ type: 'console', pattern: '%level %logger %msg%n' }] } });
    const uninstall = installDebugBridge({ debuglog: true, prefix: 'lib', level: 'verbose' });
    let log = debuglog('POOL', (faster) => (log = faster));
    log('by Node');
    getContext().getLogger('lib').setLevel('debug');
    log('%d idle', 2, { password: 'p' }, debuglog('other').enabled);
    uninstall();
    log('by Node again');`,
    { env: { NODE_DEBUG: 'pool' } },
  );
  expect(stdout).toBe("DEBUG lib.pool 2 idle { password: '[REDACTED]' } true\n");
  expect(stderr).toMatch(/^POOL \d+: by Node\nPOOL \d+: by Node again\n$/);
});
