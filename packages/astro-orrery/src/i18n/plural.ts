import { fill } from './fill.ts';

type Values = Record<string, string | number>;

/**
 * Has each `{count|one:# note|other:# notes}` of a text name its language, as `{count@en|…}`. A script can then choose
 * the form on any page, whatever the `lang` of the layout around it.
 */
export const bindForms = (text: string, lang: string): string => text.replace(/\{(\w+)\|(?=\w+:)/g, `{$1@${lang}|`);

/** Keeps the form that each value takes, or else the last, with the value's blank in the place of `#`. */
export function chooseForms(text: string, values: Values): string {
  return text.replace(/\{(\w+)@([\w-]+)\|([^}]+)\}/g, (_, name: string, lang: string, list: string) => {
    const forms = list.split('|');
    const category = new Intl.PluralRules(lang).select(Number(values[name]));
    const form = forms.find((each) => each.startsWith(`${category}:`)) ?? forms.at(-1)!;
    return form.replace(/^\w+:/, '').replace('#', `{${name}}`);
  });
}

/** Apart from `fill`, so that only the scripts that count things carry it. */
export const fillCounted = (text: string, values: Values): string => fill(chooseForms(text, values), values);
