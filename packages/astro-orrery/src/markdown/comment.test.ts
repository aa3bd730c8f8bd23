import { expect, test } from 'vitest';
import { removeComments } from './comment.ts';

test.each([
  ['inline', 'a %%x%% b%%%%c', 'a  bc'],
  ['in HTML', 'a <!-- x\n\ny --> b', 'a  b'],
  ['across blocks', 'a\n\n%%\n# x\n\n```\ny\n```\n%%\n\nb', 'a\n\n\n\nb'],
  ['that is never closed', 'a %% x\n\ny', 'a '],
  ['in HTML that is never closed', 'a\n\n<!-- x\n\ny', 'a\n\n'],
  ['with a stray fence, and the next one too', '%%\n```\n%%\na\n\n%%x%%b', '\na\n\nb'],
  ['with a stray fence before real code', '%%\n```\n%%\na\n```\nc\n```\n%%x%%b', '\na\n```\nc\n```\nb'],
  ['with a stray backtick', 'a %% ` %% b %%x%% `c`', 'a  b  `c`'],
  ['that holds code with a mark in it', '%%\n```\n%% x\n```\ny\n%%\nb', '\nb'],
  ['that holds an HTML opener', '%%\n<!--\n%%\n\n`%%` b', '\n\n`%%` b'],
  ['that opens in mid-line and spans blocks', 'a %% x\n\ny\n%%\nb %%z%%', 'a \nb '],
  ['that a stray mark would turn inside out', '100%% a\n%% x %%', '100'],
  ['between two stray marks', '100%% a\n\n%%\nx\n%%\n\n50%% b', '100'],
  ['that is indented after an HTML comment', '<!-- x -->\n\t%% y %%', '\n\t'],
  ['without cutting a table', '| a |\n|-|\n%%| x |%%\n| b |', '| a |\n|-|\n| b |'],
  ['without making code of what follows', '%%x%%     b', 'b'],
])('removes a comment %s', (_rule, text, expected) => {
  expect(removeComments(text).text).toBe(expected);
});

test.each([
  '`a %% b` and `c %% d`',
  '```\n%% a\n<!-- b -->\n```',
  '> - ~~~\n>   %% a\n>   ~~~',
  '    %% a',
  '5\\%% a',
  'a <!-- b',
])('leaves %j alone', (text) => {
  expect(removeComments(text).text).toBe(text);
});
