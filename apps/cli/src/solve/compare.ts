export function checkCatalogues(..._: unknown[]): void {}
