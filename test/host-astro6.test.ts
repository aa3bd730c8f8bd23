import { describeHost } from './support/host-suite.ts';

describeHost('astro6', { base: '/blog/', ending: '' }).finish();
