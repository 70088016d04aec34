// A case is one text that holds a file before and after `convert`:
//   «old→new»                is rewritten
//   «site✗reason: detail»    stays, and is reported so; the detail may be a part, or left out
// A template in it is written ´rows.#{i}´, to save escapes.
const MARK = /«([^→✗»]*)([→✗])([^»]*)»/g;

export function readCase(text) {
  const marked = text.replace(/^\n/, "").replaceAll("´", "`").replaceAll("#{", "${");
  return {
    before: marked.replaceAll(MARK, (_, old) => old),
    after: marked.replaceAll(MARK, (_, old, sign, rest) => (sign === "→" ? rest : old)),
    left: [...marked.matchAll(MARK)]
      .filter(([, , sign]) => sign === "✗")
      .map(([, site, , outcome]) => {
        const [reason, detail = ""] = outcome.split(/: (.*)/);
        return { text: site, reason, detail };
      }),
  };
}
