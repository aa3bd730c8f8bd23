declare module 'virtual:orrery/site' {
  export function getSite(): import('./src/integration/site.ts').Site;
  export function getBlog(): import('./src/integration/blog.ts').Blog;
}

declare module 'virtual:orrery/starlight-footer' {
  const Footer: (props: object) => unknown;
  export default Footer;
}
