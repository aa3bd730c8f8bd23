import starlight from '@astrojs/starlight';
import orrery from 'astro-orrery/starlight';

export default {
  site: 'https://example.org',
  integrations: [
    starlight({
      title: 'Harbour docs',
      pagefind: false,
      components: { Footer: './src/Footer.astro' },
      plugins: [orrery()],
    }),
  ],
};
