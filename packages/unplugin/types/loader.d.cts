/**
 * Compiles `pathof.macro` as a loader, for Turbopack. `withPathof` sets it up in Next.js.
 *
 * @example
 * export default { turbopack: { rules: { "*.tsx": { loaders: ["unplugin-pathof/loader"] } } } };
 */
declare function loader(this: object, source: string, map?: object): void;

export = loader;
