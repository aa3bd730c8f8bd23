declare module 'virtual:orrery/site' {
  export function getSite(): import('./src/integration/site.ts').Site;
}

declare module 'virtual:orrery/starlight-footer' {
  const Footer: (props: object) => unknown;
  export default Footer;
}
