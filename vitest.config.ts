import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    env: { ASTRO_TELEMETRY_DISABLED: '1', ASTRO_DISABLE_UPDATE_CHECK: 'true' },
    // Generous, because these bound a hang and measure nothing.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
    projects: [
      { extends: true, test: { name: 'unit', include: ['packages/*/src/**/*.test.ts'] } },
      { extends: true, test: { name: 'sites', include: ['test/**/*.test.ts'], globalSetup: 'test/support/setup.ts' } },
    ],
  },
});
