/**
 * Rejects unless the server answers with JSON and a success. The site's data keeps its names from deploy to deploy,
 * so the browser asks whether its copy still holds, whatever the host's headers say.
 */
export async function fetchJson<Data>(url: string, signal: AbortSignal | null = null): Promise<Data> {
  const response = await fetch(url, { signal, cache: 'no-cache' });
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response.json();
}
