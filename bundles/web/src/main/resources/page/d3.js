// biome-ignore lint/correctness/noUnusedImports: D3's file is no module and sets a global, and a report packs only imports of this form.
import {} from './vendor/d3/d3.min.js';

export const d3 = /** @type {{ d3: typeof import('d3') }} */ (/** @type {unknown} */ (globalThis)).d3;
