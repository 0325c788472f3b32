import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    exclude: ['tests/app/**'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
