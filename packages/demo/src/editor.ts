// The form in TypeScript's language service, which is what an editor asks.
import { dirname, join } from "node:path";
import ts from "typescript-oldest";
import { FORM } from "./form";

export type Span = ts.TextSpan;

export interface Token extends Span {
  kind: string;
}

// Shared, so that the libraries' declarations are parsed once.
const documents = ts.createDocumentRegistry(ts.sys.useCaseSensitiveFileNames);

export class Editor {
  private readonly service: ts.LanguageService;

  constructor(public text: string) {
    const folder = dirname(FORM);
    const { config } = ts.readConfigFile(join(folder, "tsconfig.json"), ts.sys.readFile);
    const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
    const isForm = (file: string): boolean => fileNames.includes(file);
    this.service = ts.createLanguageService(
      {
        ...ts.sys,
        useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
        getCompilationSettings: () => options,
        getScriptFileNames: () => fileNames,
        getScriptVersion: file => (isForm(file) ? this.text : ""),
        getScriptSnapshot: file =>
          ts.ScriptSnapshot.fromString(isForm(file) ? this.text : (ts.sys.readFile(file) ?? "")),
        getDefaultLibFileName: ts.getDefaultLibFilePath,
      },
      documents,
    );
  }

  /** The places that Rename reaches from the first mention of a name, in order. */
  reach(name: string): Span[] {
    const places = this.service.findRenameLocations(FORM, this.text.indexOf(name), false, false, {}) ?? [];
    return places.map(({ textSpan }) => textSpan).toSorted((a, b) => a.start - b.start);
  }

  rename(name: string, newName: string): void {
    for (const { start, length } of this.reach(name).toReversed()) {
      this.text = this.text.slice(0, start) + newName + this.text.slice(start + length);
    }
  }

  definitionAt(offset: number): Span | undefined {
    return this.service.getDefinitionAtPosition(FORM, offset)?.[0]?.textSpan;
  }

  errors(): Span[] {
    return this.service.getSemanticDiagnostics(FORM).map(({ start = 0, length = 0 }) => ({ start, length }));
  }

  tokens(): Token[] {
    return this.service
      .getSyntacticClassifications(FORM, { start: 0, length: this.text.length })
      .map(({ textSpan, classificationType }) => ({ ...textSpan, kind: classificationType }));
  }
}

/** Both count from 0. */
export function placeOf(text: string, offset: number): { row: number; column: number } {
  const lines = text.slice(0, offset).split("\n");
  return { row: lines.length - 1, column: lines.at(-1)!.length };
}
