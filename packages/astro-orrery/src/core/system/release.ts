/**
 * Frees a large buffer that nothing needs any more. Left to the collector, such buffers would pile up, or every few
 * would set off a collection of the whole heap, which holds the vault. Node 20 cannot do this.
 */
export function release(bytes: Uint8Array | undefined): void {
  const memory = bytes?.buffer as (ArrayBuffer & { transfer?(length: number): unknown }) | undefined;
  if (memory?.byteLength === bytes?.length) memory?.transfer?.(0);
}
