export function showView(..._: unknown[]): void {}
