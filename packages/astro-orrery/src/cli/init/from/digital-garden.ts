import { reasonOf } from '../../../core/diagnostics/diagnostic.ts';
import { setupError } from '../../../options/setup-error.ts';
import {
  isRecord,
  type OldNote,
  type OldSite,
  splitAddress,
  type Typed,
  textOf,
  type Vault,
  valueAt,
} from './old-site.ts';
import { readToolSettings } from './tool-settings.ts';

const SETTINGS = '.obsidian/plugins/digitalgarden/data.json';
const CARRIED = /^dg-(?:publish|home|permalink|path|content-classes|hide|hide-in-filetree)$/;

const isMarked = (data: Typed): boolean => Boolean(data['dg-publish']) && data['dg-publish'] !== 'false';

/** The plugin replaces these in a note before it sends it, which people use to cut private passages. */
function readFilters(filters: unknown): RegExp[] {
  return [filters ?? []].flat().flatMap((filter) => {
    const pattern = valueAt(filter, 'pattern');
    if (typeof pattern !== 'string' || pattern === '') return [];
    try {
      return new RegExp(pattern, textOf(valueAt(filter, 'flags')));
    } catch (error) {
      throw setupError(
        `A filter in "${SETTINGS}" cannot be read: ${reasonOf(error)}`,
        "Correct it in the plugin's settings.",
      );
    }
  });
}

/** The file also holds a token for GitHub, which is never looked at. */
export function readDigitalGarden(vault: Vault): OldSite {
  const settings = readToolSettings(vault, SETTINGS);
  const marked = vault.notes.filter(({ data }) => isMarked(data));
  if (!settings && marked.length === 0) {
    throw setupError(
      `"${vault.root}" has neither the settings of Digital Garden nor a note that says "dg-publish: true".`,
      'Give the vault that you write in, not the repository that the plugin sends notes to.',
    );
  }
  const filters = readFilters(settings?.customFilters);
  const isFiltered = ({ text }: OldNote) => filters.some((filter) => text.search(filter) >= 0);
  const rules = (textOf(settings?.pathRewriteRules) ?? '')
    .split('\n')
    .filter((line) => line.includes(':'))
    .map((line) => line.split(':', 2));
  const inVault = (key: string) => vault.paths.find((path) => path === textOf(settings?.[key]));
  const unread = new Set(
    marked.flatMap(({ data }) => Object.keys(data)).filter((key) => key.startsWith('dg-') && !CARRIED.test(key)),
  );
  const dateKeys = [settings?.createdTimestampKey, settings?.updatedTimestampKey].flatMap((key) => textOf(key) ?? []);
  const ownDateKeys = dateKeys.filter((key) => !/^(?:created|date|updated|modified)$/i.test(key));
  const order = isRecord(settings?.navigationOrder) ? Object.entries(settings.navigationOrder) : [];
  return {
    name: 'Digital Garden',
    wasPublic: (note) => isMarked(note.data) && !isFiltered(note),
    config: {
      title: textOf(settings?.siteName),
      ...splitAddress(textOf(settings?.gardenBaseUrl) ?? textOf(valueAt(settings, 'forestrySettings', 'baseUrl'))),
      lang: textOf(settings?.mainLanguage),
      movedFrom: 'digital-garden',
      // The first rule for a folder wins.
      movedFolders: Object.fromEntries(
        rules.filter(([from], at) => rules.findIndex(([other]) => other === from) === at),
      ),
      publish: 'dg-publish',
      favicon: inVault('faviconPath'),
      logo: inVault('logoPath'),
    },
    leftBehind: [
      !settings &&
        `The plugin's settings, since "${SETTINGS}" is not there. If its filters cut text from notes, that text is now published.`,
      filters.length > 0 &&
        'Custom filters. The notes that they change today are in "ignore": put the private text in %% comments %%, and take them out of it.',
      'The Obsidian theme and style settings. Use "accent" and "css".',
      order.length > 0 && 'The order of the navigation. Set "tree.order".',
      unread.size > 0 && `The properties ${[...unread].sort().join(', ')}.`,
      ownDateKeys.length > 0 && `Dates in ${ownDateKeys.join(' and ')}. Orrery reads "created" and "updated".`,
    ],
  };
}
