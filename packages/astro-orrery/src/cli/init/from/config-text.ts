import { type Config, isRecord } from './old-site.ts';

const COMMENTS: Readonly<Record<string, string>> = {
  movedFrom: 'Makes the old addresses arrive. Keep it for as long as anyone may link to them.',
  publish: 'Which notes are published. "orrery check --all" lists them.',
  ignore: 'Notes, attachments and folders that are never published.',
};

const MAX_LINE_LENGTH = 100;

/** Text goes through JSON, so nothing from the old tool's files can become code. */
function toSource(value: unknown, indent: string): string {
  if (!Array.isArray(value) && !isRecord(value)) return JSON.stringify(value);
  const inner = `${indent}  `;
  const keyOf = (key: string) => (/^[a-z]\w*$/i.test(key) ? key : `[${JSON.stringify(key)}]`);
  const items = Array.isArray(value)
    ? value.map((item) => toSource(item, inner))
    : Object.entries(value).map(([key, item]) => `${keyOf(key)}: ${toSource(item, inner)}`);
  const [open, close] = Array.isArray(value) ? '[]' : ['{ ', ' }'];
  const line = open + items.join(', ') + close;
  if (line.length <= MAX_LINE_LENGTH - 20) return line;
  return `${open!.trim()}\n${items.map((item) => `${inner}${item},\n`).join('')}${indent}${close!.trim()}`;
}

export function configText(config: Config): string {
  const lines = Object.entries(config).map(([key, value]) => {
    const line = `  ${key}: ${toSource(value, '  ')},\n`;
    return COMMENTS[key] ? `\n  // ${COMMENTS[key]}\n${line}${key === 'ignore' ? '\n' : ''}` : line;
  });
  return `export default {\n${lines.join('').trimEnd().replace(/^\n/, '')}\n};\n`;
}
