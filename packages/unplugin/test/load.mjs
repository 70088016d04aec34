import loader from "unplugin-pathof/loader";

/** Runs the loader on a file's text, ahead of `next` if that is given. Gives the code, or each error's place. */
export function load(code, resourcePath, { next } = {}) {
  let result;
  const loaders = [...(next ? [{ path: next }] : []), { path: "ours" }];
  const callback = (error, output) => {
    result = error ? { errors: errorsIn(error.message) } : { code: String(output) };
  };
  loader.call({ resourcePath, loaders, loaderIndex: loaders.length - 1, callback }, code);
  return result;
}

function errorsIn(text) {
  return Array.from(
    text.matchAll(/^(pathof: .*\[(PO\d+)\])\n.*:(\d+):(\d+)$/gm),
    ([, message, code, line, column]) => ({
      message,
      code,
      line: Number(line),
      column: column - 1,
    }),
  );
}
