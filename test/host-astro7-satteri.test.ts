import { describeHost, routerTest } from './support/host-suite.ts';

const host = describeHost('astro7-satteri', { base: '/blog/', hasMdx: true });

routerTest(host);

host.finish();
