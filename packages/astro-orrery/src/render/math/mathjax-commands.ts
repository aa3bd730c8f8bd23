import { type Macro, type Macros, readArgument, readOptional, skipping, textOf } from './expander.ts';

const ignoringOptions =
  (expansion: string): Macro =>
  (expander) => {
    readOptional(expander);
    return expansion;
  };

const refusing = (command: string): [string, Macro] => [
  command,
  () => {
    throw new Error(`${command} is not supported`);
  },
];

const ENCLOSURES = new Map([
  ['updiagonalstrike', '\\cancel'],
  ['downdiagonalstrike', '\\bcancel'],
  ['horizontalstrike', '\\sout'],
  ['top', '\\overline'],
  ['bottom', '\\underline'],
]);

/** Commands that Obsidian's MathJax has and KaTeX lacks, as the nearest thing that KaTeX can draw. */
export const MATHJAX_COMMANDS: Macros = {
  '\\require': skipping(1),
  '\\label': skipping(1),
  '\\leftroot': skipping(1),
  '\\uproot': skipping(1),
  '\\hfil': '',
  '\\hfill': '',
  '\\shoveleft': '#1',
  '\\shoveright': '#1',
  // What these mark is shown, but no address, class or style of theirs reaches the page.
  '\\href': skipping(1),
  '\\class': skipping(1),
  '\\cssId': skipping(1),
  '\\style': skipping(1),
  '\\bbox': ignoringOptions('{#1}'),

  '\\array': '\\begin{matrix}#1\\end{matrix}',
  '\\matrix': '\\begin{matrix}#1\\end{matrix}',
  '\\pmatrix': '\\begin{pmatrix}#1\\end{pmatrix}',
  '\\cases': '\\begin{cases}#1\\end{cases}',
  '\\eqalign': '\\begin{aligned}#1\\end{aligned}',
  '\\displaylines': '\\begin{gathered}#1\\end{gathered}',

  '\\mbox': '\\text{#1}',
  '\\mspace': '\\mskip#1\\relax',
  '\\strut': '\\mathstrut',
  '\\Tiny': '\\tiny',
  '\\mit': '\\it',
  '\\cancelto': '\\cancel{#2}^{#1}',
  '\\overparen': '\\overgroup',
  '\\underparen': '\\undergroup',
  '\\sideset': '{\\vphantom{#3}}#1\\!\\mathop{{#3}#2}',
  '\\iiiint': '\\mathop{\\iint\\!\\!\\!\\iint}\\nolimits',
  '\\idotsint': '\\int\\cdots\\int',
  '\\enclose': (expander) => {
    const notation = textOf(readArgument(expander));
    readOptional(expander);
    return ENCLOSURES.get(notation) ?? '\\boxed';
  },
  '\\unicode': (expander) => {
    readOptional(expander);
    return `\\text{\\char${textOf(readArgument(expander)).replace(/^0?x/i, '"')}}`;
  },

  // KaTeX would print the first three on the console, and draw the names of the rest in red without saying why.
  ...Object.fromEntries(
    ['message', 'errmessage', 'show', 'url', 'includegraphics', 'htmlClass', 'htmlData', 'htmlId', 'htmlStyle'].map(
      (name) => refusing(`\\${name}`),
    ),
  ),
};
