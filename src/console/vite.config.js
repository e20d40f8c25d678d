import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

/** CONSOLE_AREAS names the areas to build, with commas. The others are left empty, so they need not compile. */
function onlyAreas(names) {
  return {
    name: 'only-areas',
    enforce: 'pre',
    load(id) {
      const [, area] = /\/areas\/([^/]+)\/routes\.ts$/.exec(id) ?? [];
      if (area && names && !names.split(',').includes(area)) return 'export const area = { nav: [], routes: [] };';
    },
  };
}

export default defineConfig({
  base: '/console/',
  logLevel: 'warn',
  plugins: [onlyAreas(process.env.CONSOLE_AREAS), react()],
  html: { cspNonce: '__NONCE__' },
  build: {
    outDir: '../../dist/console',
    emptyOutDir: true,
    assetsInlineLimit: 0,
    license: { fileName: 'licenses.md' },
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1000,
    // Libraries carry directives for React's server components and compiler, which do not apply here.
    rolldownOptions: { checks: { moduleLevelDirective: false, pluginTimings: false } },
  },
});
