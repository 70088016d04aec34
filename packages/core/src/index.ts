export { expand } from "./expand";
export { Diagnostic, Edit, Expansion } from "./expansion";
export { MACRO_MODULE } from "./imports";
export { moreErrors, notCompiled, notParsed, unknownSyntax, usedInMarkup } from "./messages";
export { Replacement, Shape } from "./replacement";
export { spellString, spellTemplateText } from "./spelling";
export { styleNames } from "./styles/index";
export { Kind, Node, Part, Syntax, Trait } from "./syntax";
