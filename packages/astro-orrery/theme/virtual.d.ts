declare module 'virtual:orrery/styles' {}

declare module 'virtual:orrery/frame' {
  /** `Guest.astro` if the project gave a layout, else `Document.astro`. */
  export default function Frame(props: import('./layouts/props.ts').PageProps): unknown;
}

declare module 'virtual:orrery/host-layout' {
  export default function HostLayout(props: { title: string; description: string | undefined }): unknown;
}
