import mdx from '@astrojs/mdx';
import orrery from 'astro-orrery';

export default { site: 'https://example.org', base: '/blog/', integrations: [mdx(), orrery()] };
