import { parseArgs } from 'node:util';
import { nearestWord } from '../core/index/suggest.ts';
import { setupError } from '../options/setup-error.ts';
import { HOSTS, isHost } from './init/hosts.ts';
import { isOldToolName, OLD_TOOL_NAMES } from './init/old-tools.ts';
import { expandHome, explainRewrittenBase, hasStrayQuote } from './shell-habits.ts';

const FLAGS_BY_COMMAND = {
  dev: ['base', 'site', 'port', 'host', 'config'],
  build: ['out', 'report', 'site', 'base', 'config', 'strict'],
  check: ['site', 'base', 'config', 'strict', 'json', 'all'],
  preview: ['out', 'base', 'site', 'port', 'host', 'config'],
  init: ['deploy', 'from'],
} as const;

/** The flags that take no value. */
const SWITCHES = ['strict', 'json', 'all'] as const;
const PATH_FLAGS: readonly string[] = ['out', 'report', 'config'];

type Command = keyof typeof FLAGS_BY_COMMAND;
type Flag = (typeof FLAGS_BY_COMMAND)[Command][number];
type Switch = (typeof SWITCHES)[number];
export type Flags = Partial<Record<Exclude<Flag, Switch>, string> & Record<Switch, true>>;
export type Request = { command: 'help' | 'version' } | { command: Command; vault: string; flags: Flags };

export const HELP = `Publish an Obsidian vault as a blog.

Usage
  orrery dev [VAULT]       Serve the vault, drafts included, and follow edits
  orrery build [VAULT]     Write the site as static files
  orrery check [VAULT]     Say what would be published, and what is wrong
  orrery preview [VAULT]   Serve the site as it would be published
  orrery init [VAULT]      Add a configuration file, and files for a host

VAULT is the current folder unless given. Only init writes there, and only new files.

Flags
  --out DIR       build: where to write the site (default: dist)
                  preview: serve this earlier build instead of a new one
  --report FILE   build: write the notes and diagnostics as JSON
  --config FILE   The options to use (default: VAULT/orrery.config.mjs)
  --strict        build, check: fail if there is any warning
  --json          check: print JSON
  --all           check: list everything, however long
  --site ORIGIN   The site's address, such as https://example.org
  --base PATH     The path that the site is served under, such as /blog/
  --port NUMBER   dev, preview: the port to listen on (default: 4321)
  --host ADDRESS  dev, preview: the address to listen on (default: localhost)
  --deploy HOST   init: github, netlify, vercel, cloudflare or cloudflare-workers
  --from TOOL     init: carry over from quartz, publish or digital-garden
  --help, --version`;

const SEE_HELP = 'Run "orrery --help" to see the commands and their flags.';

interface ValueRule {
  holds(value: string): boolean;
  example: string;
}

export const VALUE_RULES: Record<'site' | 'base', ValueRule> & Partial<Record<Flag, ValueRule>> = {
  site: {
    holds: (value) => /^https?:\/\/[^/?#]+\/?$/.test(value) && URL.canParse(value),
    example: 'an origin such as https://example.org, and any path as the base',
  },
  base: {
    holds: (value) => /^[\p{L}\p{N}\p{M}_.~/-]+$/u.test(value) && !/(?:^|\/)\.+(?:\/|$)|\/\//.test(value),
    example: 'a path such as /blog/',
  },
  deploy: { holds: isHost, example: `one of ${Object.keys(HOSTS).join(', ')}` },
  from: { holds: isOldToolName, example: `one of ${OLD_TOOL_NAMES.join(', ')}` },
  port: { holds: (value) => /^\d+$/.test(value) && Number(value) <= 65535, example: 'a number up to 65535' },
};

function hintFor(typed: string, known: readonly string[], prefix: string): string {
  const nearest = nearestWord(typed, known);
  return nearest ? `Did you mean "${prefix}${nearest}"?` : SEE_HELP;
}

const isCommand = (name: string): name is Command => Object.hasOwn(FLAGS_BY_COMMAND, name);

const isSwitch = (flag: Flag): flag is Switch => SWITCHES.some((name) => name === flag);

function readPath(typed: string): string {
  if (!hasStrayQuote(typed)) return expandHome(typed);
  throw setupError(`The path ${typed} has a quote in it.`, 'Leave out the backslash at its end.');
}

function readValue(flag: Flag, typed: string): string {
  const rule = VALUE_RULES[flag];
  if (rule && !rule.holds(typed)) {
    const hint = (flag === 'base' && explainRewrittenBase(typed)) || `Give ${rule.example}.`;
    throw setupError(`"${typed}" is not a valid --${flag}.`, hint);
  }
  return PATH_FLAGS.includes(flag) ? readPath(typed) : typed;
}

export function readArguments(args: string[]): Request {
  const options = Object.fromEntries(
    Object.values(FLAGS_BY_COMMAND)
      .flat()
      .map((flag) => [flag, { type: isSwitch(flag) ? ('boolean' as const) : ('string' as const) }]),
  );
  // Not strict, because Node's own messages give no hint.
  const { tokens, positionals, values } = parseArgs({ args, options, strict: false, tokens: true });
  const [command, vault = '.', extra] = positionals;
  if (args.length === 0 || values.help || values.h || command === 'help') return { command: 'help' };
  if (values.version || values.v) return { command: 'version' };
  if (command === undefined) throw setupError('There is no command here, only flags.', SEE_HELP);
  if (!isCommand(command)) {
    throw setupError(`There is no command "${command}".`, hintFor(command, Object.keys(FLAGS_BY_COMMAND), 'orrery '));
  }

  const known: readonly Flag[] = FLAGS_BY_COMMAND[command];
  const flags: Flags = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const flag = known.find((name) => name === token.name);
    if (!flag)
      throw setupError(`"orrery ${command}" has no flag "${token.rawName}".`, hintFor(token.name, known, '--'));
    if (isSwitch(flag)) {
      if (token.value !== undefined) throw setupError(`--${flag} takes no value.`, 'Give it alone, or leave it out.');
      flags[flag] = true;
      continue;
    }
    if (!token.value || (!token.inlineValue && token.value.startsWith('--')))
      throw setupError(`--${flag} needs a value.`, SEE_HELP);
    flags[flag] = readValue(flag, token.value);
  }
  if (extra !== undefined)
    throw setupError(`"${extra}" is one argument too many.`, 'Give one vault, in quotes if its path has spaces.');
  return { command, vault: readPath(vault), flags };
}
