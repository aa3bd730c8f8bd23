export { PACKAGE_ROOT } from '../../../bin/package-root.js';
