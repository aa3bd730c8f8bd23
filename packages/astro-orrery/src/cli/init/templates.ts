/** A dot-folder, so that neither Obsidian nor a build sees it when the vault is the whole repository. */
const FOLDER = '.orrery';

export const BUILD_SCRIPT = `${FOLDER}/build.sh`;
export const SITE_FOLDER = `${FOLDER}/site`;
export const TARBALL = `${FOLDER}/astro-orrery.tgz`;

const quoteForShell = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

export function configTemplate(title: string): string {
  return `export default {
  title: ${JSON.stringify(title)},

  // Every note is published, unless it says "draft: true" or "publish: false".
  // With 'marked', only those that say "publish: true" are.
  publish: 'all',

  // Notes, attachments and folders that are never published, such as ['Journal', '*.pdf'].
  ignore: [],

  // author: { name: 'Your name' },
  // site: 'https://example.org',
};
`;
}

/** The files that every host shares. `vault` is its path from the repository's root, and empty for the root itself. */
export function buildFiles(vault: string, astroVersion: string): Record<string, string> {
  const script = `#!/bin/sh
# Builds the vault into ${SITE_FOLDER}. Any flags are passed on to "orrery build".
set -eu
cd "$(dirname "$0")/.."
vault=${quoteForShell(`./${vault}`)}

# Some hosts clone only the latest commits. A fetch also succeeds in a clone that has no remote to ask.
export GIT_TERMINAL_PROMPT=0
is_shallow() { [ "$(git rev-parse --is-shallow-repository 2>/dev/null)" = true ]; }
if is_shallow; then git fetch --quiet --unshallow || true; fi
# Vercel's has none, but a public repository can be asked by its address.
case "\${VERCEL_GIT_PROVIDER:-}" in
  github | gitlab) remote="https://$VERCEL_GIT_PROVIDER.com" ;;
  bitbucket) remote=https://bitbucket.org ;;
  *) remote= ;;
esac
if [ -n "$remote" ] && is_shallow; then
  git fetch --quiet --unshallow "$remote/\${VERCEL_GIT_REPO_OWNER:-}/\${VERCEL_GIT_REPO_SLUG:-}.git" "$(git rev-parse HEAD)" || true
fi
if is_shallow; then echo 'Building without the full Git history.' >&2; fi

# Some leave the files of Git LFS as pointers. The build names any that remain.
if [ -n "$(git ls-files -- ':(attr:filter=lfs)' 2>/dev/null)" ]; then
  git -c filter.lfs.clean='git-lfs clean -- %f' -c filter.lfs.process='git-lfs filter-process' lfs pull ||
    echo 'Building without the files in Git LFS.' >&2
fi

# Outside the repository, where the packages' own Markdown files could be taken for notes.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp ${TARBALL} "$work"
(cd "$work" && npm install --prefix . --ignore-scripts --no-audit --no-fund ./astro-orrery.tgz astro@${astroVersion})

# The folder that the host keeps from one build to the next. Vercel's may lie in the vault,
# where Orrery writes nothing, so the cache is moved out for the build.
kept=
if [ -n "\${NETLIFY:-}" ]; then kept="\${NETLIFY_BUILD_BASE:-/opt/build}/cache"; fi
if [ -n "\${VERCEL:-}" ]; then kept=node_modules/.cache; fi
if [ -n "\${CF_PAGES:-}\${WORKERS_CI:-}" ]; then kept="$HOME/.npm"; fi
if [ -n "$kept" ]; then
  export XDG_CACHE_HOME="$work/cache"
  mkdir "$XDG_CACHE_HOME"
  mv "$kept/astro-orrery" "$XDG_CACHE_HOME" 2>/dev/null || true
fi

"$work/node_modules/.bin/orrery" build "$vault" --out "$work/site" "$@"
if [ -n "$kept" ]; then
  { mkdir -p "$kept" && mv "$XDG_CACHE_HOME/astro-orrery" "$kept"; } 2>/dev/null ||
    echo 'The cache could not be kept for the next build.' >&2
fi
rm -rf ${SITE_FOLDER}
mv "$work/site" ${SITE_FOLDER}
`;
  return {
    [BUILD_SCRIPT]: script,
    [`${FOLDER}/.gitignore`]: '/site/\n!*.tgz\n',
    [`${FOLDER}/.gitattributes`]: '*.sh text eol=lf\n*.tgz binary\n',
  };
}
