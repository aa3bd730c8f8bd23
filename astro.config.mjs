import { defineConfig } from 'astro/config';
import orrery from 'astro-orrery';

export default defineConfig({
  srcDir: './site',
  publicDir: './site/public',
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
