import { expect, test } from 'vitest';
import { modelOf } from '../../../../../test/support/memory-vault.ts';
import { toFeedHtml } from '../../outputs/feed/feed-html.ts';
import { toRecord } from '../../outputs/search/record.ts';

const NOTES = [
  'Open <span hidden>secret **secret**</span> end [[Other]].',
  'Open <SPAN class="a>b" HIDDEN="">secret <span>secret</span> secret</SPAN> end [[Other]].',
  'Open <b style="color:red; display: none">secret</b> end [[Other]].',
  "Open <span style='visibility:hidden'>secret\n\nend [[Other]].",
  'Open end [[Other]] <i hidden>secret\n\nsecret',
  '<div hidden>\n\nsecret\n\n- secret\n\n</div>\n\nOpen end [[Other]].',
  '<div>Open <p hidden>secret<p>end</div>\n\n[[Other]] too.',
  '<div hidden>secret\n\nsecret </div>\n\nOpen end [[Other]].',
];

test.each(NOTES.flatMap((text) => [false, true].map((trustHtml) => [text, trustHtml])))(
  'hidden text in %j reaches no summary, excerpt, feed or search (trusted: %s)',
  async (text, trustHtml) => {
    const { model, render } = modelOf({ 'Note.md': text, 'Other.md': '' }, { trustHtml });
    const [note, html] = [model.notes.get('Note.md'), await render('Note.md')];
    expect(html.includes('secret')).toBe(trustHtml);
    expect(JSON.stringify([note.summary, model.backlinks.get('Other.md')])).not.toContain('secret');
    for (const output of [toFeedHtml(html, String), JSON.stringify(toRecord(note))]) {
      expect(output).toMatch(/Open.*end/s);
      expect(output).not.toContain('secret');
    }
  },
);

test('what is hidden makes no link, tag or published file', () => {
  const text = 'a <span hidden>[[Other]] #tag ![[a.png]]</span> <img hidden src="b.png"> <span title="hidden">b</span>';
  const { model } = modelOf({ 'Note.md': text, 'Other.md': '', 'a.png': '', 'b.png': '' });
  expect([model.attachments.size, model.backlinks.size]).toEqual([0, 0]);
  expect(model.notes.get('Note.md')).toMatchObject({ tags: [], summary: 'a b' });
});
