export { default as Backlinks } from './Backlinks.astro';
export { default as Starfield } from './Starfield.astro';
