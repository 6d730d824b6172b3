import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { catalogue } from './src/engine/algorithms/registry.ts';

const POLICY = [
  "default-src 'none'",
  ...['script', 'style', 'font', 'worker', 'manifest', 'connect'].map((kind) => `${kind}-src 'self'`),
  // A PNG export draws its SVG from a blob.
  "img-src 'self' blob:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, since a static host may not let us set headers. The development server needs inline code. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY },
      injectTo: 'head-prepend',
    },
  ],
};

export default defineConfig({
  // Relative addresses let the site work from any sub-path.
  base: './',
  define: { CATALOGUE: JSON.stringify(catalogue()) },
  plugins: [
    react(),
    contentSecurityPolicy,
    // src/app/chrome/offline.ts registers the worker, and decides when a new version takes over.
    VitePWA({
      injectRegister: false,
      manifest: {
        name: 'Twigscope',
        short_name: 'Twigscope',
        theme_color: '#ffffff',
        icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
      },
      workbox: {
        globPatterns: ['**/*.{html,js,css,woff2}'],
        clientsClaim: true,
        inlineWorkboxRuntime: true,
        navigateFallback: null,
      },
    }),
  ],
  worker: { format: 'es' },
  build: { outDir: 'dist/site', assetsInlineLimit: 0 },
  test: { include: ['tests/**/*.test.ts'], testTimeout: 120_000, maxWorkers: '100%', isolate: false },
});
