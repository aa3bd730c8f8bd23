import { expect, test } from 'vitest';
import { readDate } from './dates.ts';

test.each([
  ['2021年3月4日', '2021-03-04'],
  ['2021년 3월 4일', '2021-03-04'],
  ['２０２１／３／４', '2021-03-04'],
  ['2021–03–04', '2021-03-04'],
  ['2021_03_04', '2021-03-04'],
  ['202103040930', '2021-03-04T09:30'],
  ['20210304T093000Z', '2021-03-04T09:30'],
  ['Thursday, 2021-03-04', '2021-03-04'],
  ['14. 3. 2021', '2021-03-14'],
  ['04-Mar-2021', '2021-03-04'],
  ['the 4th of Sept. 2021', '2021-09-04'],
  ['Thu Mar 04 2021 09:30:00 GMT+0100 (Central European Time)', '2021-03-04T09:30'],
  ['03/04/21', 'ambiguous'],
  ['1612101234', 'invalid'],
  ['mar. 4 juin 2021', 'invalid'],
  ['mar, 4 may 2021', 'invalid'],
  ['March 2021', 'invalid'],
])('%s is %s', (typed, expected) => {
  const reading = readDate(typed);
  expect(reading.date ?? reading.kind).toBe(expected);
});
