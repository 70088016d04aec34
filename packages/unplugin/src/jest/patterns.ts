// The keys that withPathof adds to Jest's `transform`.
//
// Jest finds its own babel-jest for the first key that matches "a.js" and the first that matches "a.ts". A project
// need not have that package where it can be resolved, so neither of these may take the place of the project's key.

/** Every script, by its absolute path. */
export const SCRIPTS = String.raw`[\\/][^\\/]*\.[cm]?[jt]sx?$`;

/** No real file. Through it Jest tells where its default transformer is. */
export const DEFAULT_TRANSFORMER = String.raw`^a\.ts$`;

/** What Jest gives that transformer when neither the project nor its preset sets `transform`. */
export const DEFAULT_FILES = String.raw`\.[jt]sx?$`;
