import { expect, test } from 'vitest';
import { step } from './tag-cloud-physics.ts';

test('tags that share notes end up nearer than those that do not', () => {
  const bodies = [100, 300, 500].map((x, place) => ({ x, y: 140 + place * 9, halfWidth: 30, halfHeight: 10 }));
  const [a, b, c] = bodies;
  const world = { bodies, springs: [[a, c, 1]], width: 600, height: 300, heat: 1 };
  while (step(world));
  const apart = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);
  expect(apart(a, c)).toBeLessThan(Math.min(apart(a, b), apart(b, c)));
});
