import path from 'node:path';
import { defineConfig } from 'vitest/config';

const packages = path.join(import.meta.dirname, 'packages');
const name = '@logback-ts/(slf4ts-api|core|classic|access|bridges)';

// Tests import our packages from source. The programs that they start as processes use the build.
export default defineConfig({
  resolve: {
    alias: [
      { find: new RegExp(`^${name}$`), replacement: `${packages}/$1/src/index.ts` },
      { find: new RegExp(`^${name}/([\\w/-]+)$`), replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    include: ['{packages,tooling,examples}/*/src/**/*.test.ts'],
    testTimeout: 60_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    // A contributor's own setting must not change what the tests see.
    env: { NO_COLOR: '' },
    // Only with `--coverage`. It does not count what runs in the processes that tests start.
    coverage: {
      include: ['packages/*/src/**/*.ts', 'tooling/cli/src/**/*.ts'],
      exclude: ['**/*.{test,test-d,e2e}.ts', '**/fixtures/**'],
      reporter: ['text-summary', 'html'],
    },
  },
});
