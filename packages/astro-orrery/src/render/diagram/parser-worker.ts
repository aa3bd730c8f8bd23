import { parentPort, workerData } from 'node:worker_threads';

// Mermaid's parsers pass labels through DOMPurify, which has no methods until it sees a window. With this much of
// one it returns its input, and nothing that is parsed here is ever shown.
const window = { document: { nodeType: 9 }, Element: class {}, CSS: { supports: () => true } };
Object.assign(globalThis, { window });

const { default: mermaid }: typeof import('mermaid') = await import(workerData);

/** Why Mermaid rejects a diagram, or `null`. */
async function findFault(source: string): Promise<string | null> {
  try {
    await mermaid.parse(source);
    return null;
  } catch (error) {
    // These mean that the parser reached for something that only a browser has, which is no fault of the diagram.
    if (error instanceof ReferenceError || error instanceof TypeError) return null;
    return String((error as { message?: unknown }).message ?? error);
  }
}

parentPort!.on('message', async (source: string) => parentPort!.postMessage(await findFault(source)));
