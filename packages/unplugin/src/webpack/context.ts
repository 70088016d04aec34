/** What our loaders use of the context that webpack, Rspack and Turbopack give them. */
export interface LoaderContext {
  resourcePath: string;
  resourceQuery?: string;
  sourceMap?: boolean;
  /** They run from the last to the first. */
  loaders?: { path: string; options?: { transpileOnly?: boolean }; normal?(source: string): void }[];
  loaderIndex: number;
  callback(error: Error | null, code?: string | Buffer, map?: object | string, meta?: object): void;
}
