import swup from '@swup/astro';
import orrery from 'astro-orrery';
import wikiLink from 'remark-wiki-link';

/** Takes GitHub's alerts, as many themes do. */
const remarkAlerts = () => (tree) => {
  for (const node of tree.children) {
    const text = node.type === 'blockquote' && node.children[0].children[0];
    if (!text.value?.startsWith('[!NOTE]\n')) continue;
    text.value = text.value.slice('[!NOTE]\n'.length);
    node.data = { hName: 'aside', hProperties: { className: ['host-alert'] } };
  }
};

const wikiLinks = {
  aliasDivider: '|',
  pageResolver: (name) => [name.toLowerCase().replaceAll(' ', '-')],
  hrefTemplate: (permalink) => `/posts/${permalink}/`,
};

export default {
  site: 'https://example.org',
  trailingSlash: 'always',
  integrations: [swup({ theme: false, containers: ['main'] }), orrery()],
  markdown: { remarkPlugins: [[wikiLink, wikiLinks], remarkAlerts] },
};
