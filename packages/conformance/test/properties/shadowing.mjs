// Programs that nest declarations of the macro's names. A program calls `note` with each result and its number.
import * as fc from "fast-check";
import { IN_DECORATORS, IN_JAVASCRIPT, IN_NAMESPACES, IN_SLOPPY_CODE, IN_TYPESCRIPT, NAMES } from "./shadows.mjs";

const variable = fc.constantFrom("pathof", "nameof", "at");
const call = variable.map(name => `note(¶, ${name}(s => s.a[0].b))${name === "at" ? ", note(¶, at[0])" : ""}`);

const nested = (shadows, body) =>
  fc.tuple(fc.constantFrom(...shadows), variable, body).map(([shadow, name, inside]) => shadow(name, inside));
const lines = statement => fc.array(statement, { minLength: 1, maxLength: 2 }).map(each => each.join("\n"));

function statements(shadows, names = []) {
  return fc.letrec(tie => ({
    statement: fc.oneof(
      { maxDepth: 3 },
      { weight: 1, arbitrary: fc.oneof(call, call, ...names.map(list => fc.constantFrom(...list))) },
      { weight: 2, arbitrary: fc.oneof(...shadows.map(list => nested(list, lines(tie("statement"))))) },
    ),
  })).statement;
}

/** Namespaces around the statements. ‹ and › enclose the piece that a § belongs to. */
function inNamespaces(statement) {
  const { declaration } = fc.letrec(tie => ({
    declaration: fc.oneof(
      { maxDepth: 2 },
      { weight: 3, arbitrary: statement },
      { weight: 3, arbitrary: nested(IN_NAMESPACES, lines(tie("declaration"))).map(text => `‹${text}›`) },
      { weight: 1, arbitrary: fc.constantFrom(...NAMES.inNamespaces).map(text => `‹${text}›`) },
    ),
  }));
  return lines(declaration).map(program => {
    const open = [];
    let count = 0;
    return program.replace(/[‹›§]/g, mark => {
      if (mark === "§") return open.at(-1);
      if (mark === "‹") open.push(`N${count++}`);
      else open.pop();
      return "";
    });
  });
}

const OWN = 'const own: any = () => "own", at = bind.pointer(), during = (run: any): any => (run(), () => {})';

function programOf(head, body, options) {
  return body.map(text => {
    let count = 0;
    return { source: `${head}\n${text.replaceAll("¶", () => count++)}`, filename: "case.ts", ...options };
  });
}

const IMPORTS = `import { pathof, nameof, pathof as bind, nameof as named } from "pathof.macro"\nimport { note } from "probe"\n${OWN}`;
const REQUIRES = `const { pathof, nameof, pathof: bind } = require("pathof.macro"), { note } = require("probe")\n${OWN.replaceAll(": any", "")}`;

const decorated = decorators =>
  programOf(
    IMPORTS,
    inNamespaces(statements([IN_JAVASCRIPT, IN_TYPESCRIPT, IN_DECORATORS[decorators]], [NAMES.decorated])),
    {
      decorators,
    },
  );

export const shadowingPrograms = {
  "plain statements": programOf(IMPORTS, lines(statements([IN_JAVASCRIPT]))),
  "overloads, enums and namespaces": programOf(
    IMPORTS,
    inNamespaces(statements([IN_JAVASCRIPT, IN_TYPESCRIPT], [NAMES.plain])),
  ),
  "legacy decorators": decorated("legacy"),
  "standard decorators": decorated("standard"),
  "sloppy code": programOf(REQUIRES, lines(statements([IN_JAVASCRIPT, IN_SLOPPY_CODE])), { filename: "case.cjs" }),
};

/** The program with the oracle for the macro. What no library can find out at run time is written in. */
export const withLibrary = program => ({
  ...program,
  source: program.source
    .replace("pathof.macro", "library")
    .replace(/(?:named|bind)\(\(\) => ([\w.]+)\)|named\.type<(\w+)>\(\)/g, '"$1$2"'),
});
