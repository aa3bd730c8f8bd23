import { getCollection } from 'astro:content';

export const getPosts = () => getCollection('posts', ({ data }) => import.meta.env.DEV || !data.draft);
