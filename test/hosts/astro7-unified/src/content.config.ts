import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';

const inFolder = (name: string) =>
  defineCollection({ loader: glob({ base: `./src/content/${name}`, pattern: '**/*.{md,mdx}' }) });

export const collections = { posts: inFolder('posts'), notes: inFolder('notes') };
