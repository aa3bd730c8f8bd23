import orrery from 'astro-orrery';

export default {
  site: 'https://example.org',
  base: '/blog',
  trailingSlash: 'never',
  build: { format: 'file' },
  integrations: [orrery()],
};
