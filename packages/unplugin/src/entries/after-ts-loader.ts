// Not exported: the webpack and Rspack plugins put it in place.
import type { LoaderContext } from "../webpack/context";
import { checkOriginal } from "../webpack/ts-loader";

export default function afterTsLoader(this: LoaderContext, code: string, map?: object, meta?: object): void {
  checkOriginal(this);
  this.callback(null, code, map, meta);
}
