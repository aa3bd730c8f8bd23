// This folder's manifest points at the source, and npm ignores `publishConfig.exports`.
// So for as long as the folder is being packed, the manifest points at `dist`.
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';

const manifest = new URL('../package.json', import.meta.url);
const original = new URL('../package.source.json', import.meta.url);

if (existsSync(original)) renameSync(original, manifest);
if (process.argv[2] !== '--restore') {
  const { publishConfig, ...rest } = JSON.parse(readFileSync(manifest, 'utf8'));
  renameSync(manifest, original);
  writeFileSync(manifest, `${JSON.stringify({ ...rest, ...publishConfig }, null, 2)}\n`);
}
