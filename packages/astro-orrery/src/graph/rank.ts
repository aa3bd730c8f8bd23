import { DirectedGraph } from 'graphology';
import { pagerank } from 'graphology-metrics/centrality/index.js';
import type { Edge } from './adjacency.ts';

/** Each note's PageRank, scaled so that the average note has 1. */
export function rankNotes(noteCount: number, edges: readonly Edge[]): number[] {
  if (noteCount === 0) return [];
  const graph = new DirectedGraph();
  for (let note = 0; note < noteCount; note++) graph.addNode(note);
  for (const { source, target } of edges) graph.addEdge(source, target);
  const ranks = pagerank(graph, { getEdgeWeight: null, maxIterations: 500, tolerance: 1e-4 / noteCount });
  return Array.from({ length: noteCount }, (_, note) => (ranks[note] ?? 0) * noteCount);
}
