import { describeEverySyntax } from './support/host-every-syntax.ts';
import { describeHost, routerTest } from './support/host-suite.ts';

const host = describeHost('astro7-satteri', { base: '/blog/', hasMdx: true });

routerTest(host);

host.finish(() => describeEverySyntax(host));
