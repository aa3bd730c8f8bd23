import { afterEach, expect, test, vi } from 'vitest';
import { typesetFormulas } from './formulas.ts';

const tex = String.raw;
const typeset = (...sources) => typesetFormulas(sources.map((source) => ({ tex: source, isDisplay: true })));
const textOf = (result) =>
  result.fault ?? /<semantics>(.*)<annotation/s.exec(result.html)[1].replace(/<[^>]+>|[\s\u2061-\u2063]/g, '');

afterEach(() => vi.restoreAllMocks());

test.each([
  [tex`\newcommand{\R}{Q}\R`, 'Q'],
  [tex`\renewcommand\fresh[2]{#2#1}\fresh ab`, 'ba'],
  [tex`\newcommand{\pair}[2][x]{#1#2}\pair{a}\pair[y]{b}`, 'xayb'],
  [tex`\DeclareMathOperator*{\best}{best}\best_x`, 'bestx'],
  [tex`\newenvironment{pair}{\begin{pmatrix}}{\end{pmatrix}}\begin{pair}a&b\end{pair}`, '(ab)'],
  [tex`\require{mhchem}\ce{Na + Cl}`, 'Na+Cl'],
  [tex`\begin{eqnarray}a&=&b\\c&=&d\end{eqnarray}`, 'a=bc=d'],
  [tex`\begin{multline*}a\\\shoveleft{b}\end{multline*}`, 'ab'],
  [tex`\begin{alignat}{2}a&b&c&d\end{alignat}`, 'abcd'],
  [tex`\begin{array}{@{}c|c@{}}a&b\end{array}`, 'ab'],
  [tex`\pmatrix{a&b\cr c&d}`, '(abcd)'],
  [tex`\text{a_b #c 5% $x_1$}`, 'a_b#c5%x1'],
  [tex`\bbox[red]{a}\class{b}{c}\cancelto{0}{d}\unicode{x41}`, 'acd0A'],
  [tex`\href{https://example.org/a%20b#c}{d}`, 'd'],
  [tex`\sideset{_a}{^b}\sum`, '∑a∑b'],
  ['é = 山', 'eˊ=山'],
])('typesets %s', async (source, expected) => {
  expect(textOf((await typeset(source))[0])).toBe(expected);
});

test('a macro holds for the rest of its note, and in no other', async () => {
  const [before, , after] = await typeset(tex`\a\b`, tex`\def\a{1}\newcommand{\b}{2}`, tex`\a\b`);
  expect(before.fault).toBe(tex`Undefined control sequence: \a`);
  expect(textOf(after)).toBe('12');
  expect((await typeset(tex`\b`))[0].fault).toContain('Undefined');
});

test('numbers only what is tagged, and lets any formula refer to it', async () => {
  const [references, aligned] = await typeset(
    tex`\eqref{two}\ref{one}\eqref{none}`,
    tex`\begin{align}a\label{one}\tag{1}\\b\tag{B}\label{two}\\c\end{align}`,
  );
  expect(textOf(references)).toBe('(B)1(???)');
  expect(aligned.html.replace(/<[^>]+>/g, '')).toMatch(/\(1\).*\(B\)/s);
  expect(aligned.html).not.toContain('class="eqn-num"');
});

test('inline maths may hold what KaTeX keeps for display', async () => {
  const [result] = await typesetFormulas([{ tex: tex`\begin{align}a&=b\tag{1}\end{align}`, isDisplay: false }]);
  expect(textOf(result)).toBe('a=b');
});

test('keeps comments out of good and bad formulas', async () => {
  const [good, bad] = await typeset('5\\% % secret {\n+1', '\\oops % secret');
  expect(good.html).toContain('x-tex">5\\% \n+1</annotation>');
  expect(bad.source).toBe('\\oops');
});

test.each([
  ['a loop', tex`\def\a{\a}\a`, 'expand too far'],
  ['a doubling argument', tex`\def\a#1{\a{#1#1}}\a x`, 'expand too far'],
  ['a large macro used often', tex`\def\a{${'x'.repeat(5000)}}${'\\a'.repeat(5000)}`, 'expand too far'],
  ['deep nesting', `${'{'.repeat(9000)}${'}'.repeat(9000)}`, 'too deeply'],
  ['a long formula', 'x'.repeat(20_001), 'longer than 20000'],
  ['endless columns', tex`\begin{alignat}{999999999}a\end{alignat}`, 'up to 99'],
  ['an image', tex`\includegraphics{a.png}`, 'not supported'],
])('refuses %s, and goes on', async (_name, source, fault) => {
  const [bad, next] = await typeset(source, tex`\frac{a}{b}`);
  expect(bad.fault).toContain(fault);
  expect(textOf(next)).toBe('ab');
});

test('short formulas cannot multiply a large macro without end', async () => {
  const results = await typeset(tex`\def\a{${'\\relax'.repeat(3000)}}`, ...Array(200).fill(tex`\a`));
  expect(results.filter(({ fault }) => fault).length).toBeGreaterThan(150);
});

test('a long note of ordinary formulas meets no limit', async () => {
  const results = await typeset(...Array(600).fill(tex`\ce{2H2 + O2 -> 2H2O}`));
  expect(results.filter(({ fault }) => fault)).toEqual([]);
});

test('caps sizes, and lets no address or markup through', async () => {
  const [{ html }] = await typeset(tex`\rule{9999em}{1em}\href{javascript:x}{a}\text{<script>}`);
  expect(html).toContain('width:50em');
  expect(html).not.toMatch(/href=|<script/);
});

test('prints nothing', async () => {
  const spies = ['log', 'warn', 'error'].map((method) => vi.spyOn(console, method));
  await typeset(tex`\message{a}`, tex`\errmessage{a}`, tex`\show\a`, tex`€ ☃ 山 a\\b`);
  expect(spies.flatMap(({ mock }) => mock.calls)).toEqual([]);
});
