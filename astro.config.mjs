import { fileURLToPath } from 'node:url';
import { defineConfig } from 'astro/config';
// Your own site imports 'astro-orrery'. The demo runs from the source, with no build step.
import orrery from './packages/astro-orrery/src/index.ts';

const components = fileURLToPath(new URL('./packages/astro-orrery/components/index.ts', import.meta.url));

export default defineConfig({
  srcDir: './site',
  publicDir: './site/public',
  vite: { resolve: { alias: { 'astro-orrery/components': components } } },
  integrations: [
    orrery({
      vault: './content',
      title: 'Night notes',
      author: {
        name: 'Your Name',
        avatar: '/avatar.svg',
        quotes: ['A line of your own goes here.', 'Give your eyes twenty minutes.', 'Learn one star a night.'],
      },
    }),
  ],
});
