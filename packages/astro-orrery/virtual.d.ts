declare module 'virtual:orrery/site' {
  export function getSite(): import('./src/integration/site.ts').Site;
}
