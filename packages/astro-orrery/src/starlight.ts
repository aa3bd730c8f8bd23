import './astro/assert-pairing.ts';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig, AstroIntegration } from 'astro';
import { createIntegration } from './astro/integration.ts';
import type { OrreryOptions } from './options/options.ts';

/** Every option that is not for a vault. */
export type OrreryStarlightOptions = Pick<
  OrreryOptions,
  'title' | 'author' | 'collections' | 'syntax' | 'graph' | 'lang' | 'words' | 'strict'
>;

/** As much of Starlight's plugin interface as is used here, so that the package need not depend on Starlight. */
interface SetupParameters {
  config: { title: string | Record<string, string>; components?: { Footer?: string | undefined } | undefined };
  astroConfig: Pick<AstroConfig, 'root' | 'integrations'>;
  updateConfig(config: { components: Record<string, string | undefined> }): void;
  addIntegration(integration: AstroIntegration): void;
}

const FOOTER_ID = 'virtual:orrery/starlight-footer';

/** Lets Orrery's footer show the one that the site had. */
function keepFooter(footer: string): AstroIntegration {
  const plugin = {
    name: 'orrery:starlight-footer',
    resolveId: (id: string) => (id === FOOTER_ID ? `\0${id}` : undefined),
    load: (id: string) => (id === `\0${FOOTER_ID}` ? `export { default } from ${JSON.stringify(footer)};` : undefined),
  };
  return {
    name: 'astro-orrery/starlight',
    hooks: { 'astro:config:setup': ({ updateConfig }) => void updateConfig({ vite: { plugins: [plugin] } }) },
  };
}

/** A Starlight plugin that adds wiki-links, and the starfield and backlinks above each page's footer. */
export default function orreryStarlight(options: OrreryStarlightOptions = {}) {
  return {
    name: 'astro-orrery',
    hooks: {
      'config:setup'({ config, astroConfig, updateConfig, addIntegration }: SetupParameters): void {
        const own = config.components?.Footer ?? '@astrojs/starlight/components/Footer.astro';
        const title = typeof config.title === 'string' ? config.title : Object.values(config.title)[0];
        if (!astroConfig.integrations.some(({ name }) => name === 'astro-orrery'))
          addIntegration(createIntegration({ title, ...options }));
        addIntegration(keepFooter(own.startsWith('.') ? resolve(fileURLToPath(astroConfig.root), own) : own));
        const Footer = fileURLToPath(new URL('../components/StarlightFooter.astro', import.meta.url));
        updateConfig({ components: { ...config.components, Footer } });
      },
    },
  };
}
