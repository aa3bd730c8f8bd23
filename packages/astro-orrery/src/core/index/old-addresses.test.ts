import { expect, test } from 'vitest';
import { oldAddressOfPath } from './old-addresses.ts';
import { isStorable } from './slug.ts';

test.each([
  ['quartz-4', 'My Notes/Q & A.md', 'My-Notes/Q--and--A'],
  ['quartz-4', 'C#: 100%?.md', 'C:-100-percent'],
  ['quartz-4', 'Trips/_index.md', 'Trips'],
  ['quartz-4', 'Trips/Trips.md', 'Trips/Trips'],
  ['quartz-5', 'My Notes/Q & A.md', 'my-notes/q--and--a'],
  ['quartz-5', 'C#: v1.2.md', 'c-v1.2'],
  ['quartz-5', 'Trips/Trips.md', 'trips'],
  ['quartz-5', 'A Plan.canvas', 'a-plan.canvas'],
  ['publish', 'My Notes/Q & A.md', 'My+Notes/Q+&+A'],
  ['digital-garden', 'My Notes/Q & A.md', 'my-notes/q-and-a'],
  ['digital-garden', 'Bücher/fooBar.md', 'buecher/foo-bar'],
])('%s had %s at %s', (movedFrom, path, address) => {
  expect(oldAddressOfPath({ path, aliases: [] }, { movedFrom })).toBe(address);
});

test.each(['a:b', 'a?', 'a./b', 'con', 'a/index', 'a.html', '../a', 'a//b', '.git', 'a%', 'a b', 'é'.repeat(100)])(
  'no file can be at %s',
  (slug) => {
    expect(isStorable(slug)).toBe(false);
  },
);
