import { unified } from '@astrojs/markdown-remark';
import mdx from '@astrojs/mdx';
import node from '@astrojs/node';
import orrery from 'astro-orrery';
import math from 'remark-math';

export default {
  site: 'https://example.org',
  output: 'server',
  adapter: node({ mode: 'standalone' }),
  build: { format: 'preserve' },
  markdown: { processor: unified({ remarkPlugins: [math] }) },
  integrations: [orrery({ collections: { notes: ({ id }) => `/garden/${id}/` } }), mdx()],
};
