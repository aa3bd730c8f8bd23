import type { Loader } from 'astro/loaders';
import { type VaultLoaderOptions, vault } from 'astro-orrery/loader';
import { exactly } from './exactly.ts';

exactly<keyof typeof import('astro-orrery/loader'), 'vault'>(true);

const everything: Required<VaultLoaderOptions> = {
  path: '../Notes',
  url: '/posts/[slug]/',
  coverBase: false,
  publish: 'marked',
  ignore: ['Journal'],
  include: ['*.base'],
  trustHtml: false,
  plugins: { dataview: false },
  timeZone: 'Europe/Paris',
  datesFrom: ['git', 'file'],
  remarkPlugins: [],
  rehypePlugins: [],
};

export const loaders: Loader[] = [
  vault({ path: '../Notes' }),
  vault(everything),
  vault({ path: '../Notes', url: ({ id, data }) => `/${data.year}/${id}/` }),
];
