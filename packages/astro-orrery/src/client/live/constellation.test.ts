import { PerspectiveCamera, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { fitCamera } from './camera.ts';
import { Constellation, SKY_RADIUS } from './constellation.ts';
import { MAX_LIVE_NOTES } from './limit.ts';
import { distanceTree, folderTree } from './tree.ts';

/** Each note is `[targets, folder]`. Later notes are brighter. */
function constellationOf(notes, wanted = {}) {
  const stars = notes.map(([targets], star) => ({
    title: `N${star}`,
    url: `/${star}/`,
    ...{ x: star / 10, y: 0.5, z: -0.5, rank: star + 1, colour: 0 },
    neighbours: [...notes.keys()].filter((other) => targets.includes(other) || notes[other][0].includes(star)),
  }));
  const facts = notes.map(([targets, folder = '']) => ({ folder, links: new Map(targets.map((to) => [to, 1])) }));
  return new Constellation(stars, facts, wanted);
}
const idsIn = ({ bodies }) => [...bodies.keys()].sort((a, b) => a - b);
const branchesOf = ({ branches }) => branches.map(({ source, target }) => `${source.title}>${target.title}`).sort();
const CHAIN = [[[1]], [[2]], [[3]], [[4]], [[]]];

test('a small neighbourhood reaches two steps, and starts where the sky has it', () => {
  const shown = constellationOf(CHAIN, { centre: '/4' });
  expect(idsIn(shown)).toEqual([2, 3, 4]);
  expect(shown.centre).toMatchObject({ x: 0.4 * SKY_RADIUS, y: 0.5 * SKY_RADIUS, z: -0.5 * SKY_RADIUS });
});

test('passes over unknown notes, and expands along links in both directions', () => {
  const shown = constellationOf(CHAIN, { notes: ['/2/', '/gone/'] });
  expect(shown.links()).toEqual([]);
  shown.expand(shown.bodies.get(2));
  expect(idsIn(shown)).toEqual([1, 2, 3]);
  expect(shown.links().map(({ source, target }) => `${source.id}>${target.id}`)).toEqual(['2>3', '1>2']);
});

test('keeps the centre and the brightest within the limit, also when expanding', () => {
  const leaves = Array.from({ length: 200 }, () => [[0]]);
  const shown = constellationOf([[[]], ...leaves], { centre: '/0/' });
  shown.expand(shown.centre);
  expect(shown.bodies.size).toBe(MAX_LIVE_NOTES);
  expect([0, 1, 200].map((id) => shown.bodies.has(id))).toEqual([true, false, true]);
});

test('the tree of distance breaks a cycle, and puts what it cannot reach outside', () => {
  const shown = constellationOf([[[1]], [[0, 2]], [[3]], [[0]], [[]]]);
  const tree = distanceTree([...shown.bodies.values()], shown.links(), shown.bodies.get(0));
  const radii = idsIn(shown).map((id) => new Vector3().copy(tree.places.get(shown.bodies.get(id))).length());
  expect(radii.map((radius) => Math.round(radius / radii[1]))).toEqual([0, 1, 2, 1, 3]);
  expect(tree.branches).toHaveLength(3);
});

test('the tree of folders starts at the deepest folder that holds every note', () => {
  const treeOf = (...folders) => folderTree([...constellationOf(folders.map((at) => [[], at])).bodies.values()], 'All');
  expect(branchesOf(treeOf('a/b', 'a/b/c/d'))).toEqual(['b>N0', 'b>c', 'c>d', 'd>N1']);
  expect(branchesOf(treeOf('', 'a'))).toEqual(['All>N0', 'All>a', 'a>N1']);
});

test('the fitted camera sees every point in a narrow frame, without much to spare', () => {
  const points = [new Vector3(-300, 20, 90), new Vector3(500, -80, 0), new Vector3(0, 200, -400)];
  const camera = new PerspectiveCamera(35, 0.5, 1, 1e5);
  const { target, distance } = fitCamera(points, camera, { width: 320, height: 640 });
  camera.position.set(0, 0, distance).add(target);
  camera.updateMatrixWorld();
  const reach = Math.max(...points.map((point) => point.project(camera)).flatMap(({ x, y }) => [x, -x, y, -y]));
  expect(reach).toBeLessThan(1);
  expect(reach).toBeGreaterThan(0.7);
});
