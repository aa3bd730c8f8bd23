import { describeHost } from './support/host-suite.ts';

const host = describeHost('astro7-satteri', { base: '/blog/', hasMdx: true });

host.finish();
