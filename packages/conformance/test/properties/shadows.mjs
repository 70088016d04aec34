// Pieces of programs. Each runs `body` once, with `name` standing for `own` there, or for something else close by.

/** An expression that is 0, and a decorator. Both run the code. */
const within = body => `(() => { ${body}\nreturn 0 })()`;
const during = body => `@during(() => { ${body} })`;

export const IN_JAVASCRIPT = [
  (name, body) => `;(${name} => { ${body} })(own)`,
  (name, body) => `;(function ({ a: [${name} = own] = [] }) { ${body} })({})`,
  (name, body) => `{ const ${name} = own\n${body} }`,
  (name, body) => `;(function () { { var ${name} = own }\n${body} })()`,
  (name, body) => `;(() => { ${body}\nfunction ${name}() { return own() } })()`,
  (name, body) => `;(function ${name}(again) { if (again) return own()\n${body} })()`,
  (name, body) => `try { throw own } catch (${name}) { ${body} }`,
  (name, body) => `for (const ${name} of [own]) { ${body} }`,
  (name, body) => `switch (0) { default: let ${name} = own\n${body} }`,
  (name, body) => `;(class { static { var ${name} = own\n${body} } })`,
  (name, body) => `;({ set a(${name}) { ${body} } }).a = own`,
  (name, body) => `new (class { constructor(...[${name}]) { ${body} } })(own)`,
  (name, body) => `new (class { #m(${name}) { ${body} } a = this.#m(own) })()`,
  (name, body) => `{ const ${name} = bind.bracket()\n${body} }`,

  (name, body) => `{ let ${name} = own } { ${body} }`,
  (name, body) => `;({ ${name}() { ${body} } }).${name}()`,
  (name, body) => `;(function (a = () => { ${body} }) { var ${name}; a() })()`,
  (name, body) => `switch (${within(body)}) { default: let ${name} }`,
  (name, body) => `;(class { [${within(body)}](${name}) {} })`,
  (name, body) => `;(class { static ${name} = ${within(body)} })`,
  (name, body) => `{ void class ${name} {}\n${body} }`,
];

export const IN_SLOPPY_CODE = [
  (name, body) => `;(function () { { function ${name}() { return own() } }\n${body} })()`,
  (name, body) => `;(function () { if (own) function ${name}() { return own() }\n${body} })()`,
  (name, body) => `;(function () { switch (0) { default: function ${name}() { return own() } }\n${body} })()`,
  (name, body) => `;(function () { { let ${name}; { function ${name}() {} } }\n${body} })()`,
  (name, body) => `;(function () { { function* ${name}() {} }\n${body} })()`,
  (name, body) => `;(function () { "use strict"; { function ${name}() {} }\n${body} })()`,
  (name, body) => `;(function () { const ${name} = bind.keys(); { function ${name}() {} }\n${body} })()`,
];

export const IN_TYPESCRIPT = [
  (name, body) => `new (class { constructor(private ${name}: any) { ${body} } })(own)`,
  (name, body) => `;(() => { function ${name}(a: 1): 1; function ${name}() { return own() }\n${body} })()`,
  (name, body) => `{ enum E { ${name} = own, b = ${within(body)} } }`,

  (name, body) => `{ type T = (${name}: 1) => void\n${body} }`,
  (name, body) => `{ interface ${name} { ${name}(${name}: 1): void }\n${body} }`,
  (name, body) => `;(<${name},>() => { ${body} })()`,
  (name, body) => `;(() => { function f(${name}: 1): void; function f() {}\n${body} })()`,
  (name, body) => `{ class A { m(${name}: 1): void; m() {} }\n${body} }`,
  (name, body) => `{ class A { constructor(${name}: 1); constructor() {} }\n${body} }`,
  (name, body) => `{ abstract class A { abstract m(${name}: 1): void; [${name}: string]: any }\n${body} }`,
  (name, body) => `{ enum E { ${name} }\n${body} }`,
];

const IN_ANY_DECORATORS = [
  (name, body) => `{ ${during(body)} class A { ${name}() {} } }`,
  (name, body) => `{ class A { ${during(body)} m(${name}: any) {} } }`,
  (name, body) => `{ class A { ${during(body)} static ${name} = 1 } }`,
  (name, body) => `{ ${during("")} class A { ${during("")} m(${name}: any) { ${body} } } new A().m(own) }`,
];

export const IN_DECORATORS = {
  legacy: [
    ...IN_ANY_DECORATORS,
    (name, body) => `{ class A { m(${during(body)} ${name}: any) {} } }`,
    (name, body) => `{ class A { m(${during(body)} a = 1, ${name} = 2) {} } }`,
    (name, body) => `{ class A { constructor(${during(body)} private ${name}: any) {} } }`,
    (name, body) => `{ class A { ${during(body)} declare ${name}: 1 } }`,
    (name, body) => `{ abstract class A { ${during(body)} abstract ${name}: 1 } }`,
  ],
  standard: [
    ...IN_ANY_DECORATORS,
    (name, body) => `{ class A { ${during(body)} accessor ${name} = 1 } }`,
    (name, body) => `{ class A { ${during(body)} #m(${name}: any) {} } }`,
  ],
};

/** These stand only at the top level or in a namespace. Each § becomes a name of its own. */
export const IN_NAMESPACES = [
  (name, body) => `namespace § { const ${name} = own\n${body} }`,
  (name, body) => `namespace § { export const ${name} = own\n${body} }`,
  (name, body) => `namespace § { const ${name} = bind.keys()\n${body} }`,
  (name, body) => `namespace § { export function ${name}() { return own() } } namespace § { ${body} }`,
  (name, body) => `namespace §.In { export const ${name} = own } namespace § { export namespace In { ${body} } }`,
  (name, body) => `namespace § { export const ${name} = own } namespace §.In { ${body} }`,

  (name, body) => `namespace § { const ${name} = own } namespace § { ${body} }`,
  (name, body) => `namespace § { namespace ${name} { export type T = 1 }\n${body} }`,
  (name, body) => `namespace § { export namespace ${name}.In { interface I {} }\n${body} }`,
  (name, body) =>
    `namespace § { namespace In { export const ${name} = own } } namespace § { namespace In { ${body} } }`,
  (name, body) => `enum § { ${name} } namespace § { ${body} }`,
];

const NAMED = "note(¶, named(() => Cart)); note(¶, bind(() => Cart.Red)); note(¶, named.type<Cart>())";

/** Declarations that hosts lower to other names, with calls that ask for the name inside and after them. */
export const NAMES = {
  plain: [
    `{ class Cart { static { ${NAMED} } }\n${NAMED} }`,
    `{ enum Cart { Red, b = ${within(NAMED)} }\n${NAMED} }`,
    `{ const enum Cart { Red = "r" }\n${NAMED} }`,
    `{ enum E { Cart, b = ${within(NAMED)} } }`,
  ],
  decorated: [
    `{ ${during("")} class Cart { static Red = ${within(NAMED)} }\n${NAMED} }`,
    `{ ${during(NAMED)} class Cart { ${during(NAMED)} m() { ${NAMED} } } new Cart().m() }`,
  ],
  inNamespaces: [
    `namespace § { export const Cart: any = 1\n${NAMED} }`,
    `namespace §.Cart { export const Red = 1\n${NAMED} }`,
    `namespace § { export enum Cart { Red } } namespace § { ${NAMED} }`,
  ],
};
