// The part of Jest's interface for transformers that matters here.

export interface Options {
  instrument: boolean;
  configString: string;
  transformerConfig: unknown;
  /** As Jest has resolved it, with the preset merged in. */
  config: { transform: Entry[] };
}

export type Entry = [pattern: string, path: string, config: unknown];

/** What withPathof tells our transformer. */
export interface OurConfig {
  /** The other entries, as far as it could find them. */
  foreseen: Entry[];
}

export interface Output {
  code: string;
  map?: object | string | null;
}

type Method<Result> = (source: string, file: string, options: Options) => Result;

export interface Transformer {
  canInstrument?: boolean;
  process?: Method<Output>;
  processAsync?: Method<Output | Promise<Output>>;
  getCacheKey?: Method<string>;
  getCacheKeyAsync?: Method<string | Promise<string>>;
}
