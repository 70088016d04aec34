import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type TS from "typescript";
import type { Project } from "./project";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc") as () => void;

/** Makes programs of one project that share all that they have parsed, bound and resolved. */
export class Programs {
  private readonly host: TS.CompilerHost;
  private readonly parsed = new Map<string, TS.SourceFile | undefined>();
  private readonly resolutions: TS.ModuleResolutionCache;
  private texts: ReadonlyMap<string, string> = new Map();
  private latest: TS.Program | undefined;

  constructor(private readonly project: Project) {
    const { ts, folder, options } = project;
    const disk = ts.createCompilerHost(options);
    this.resolutions = ts.createModuleResolutionCache(folder, disk.getCanonicalFileName, options);
    this.host = Object.assign({}, disk, {
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
      getCurrentDirectory: () => folder,
      getModuleResolutionCache: () => this.resolutions,
      // As in an editor: a referenced project need not have been built.
      useSourceOfProjectReferenceRedirect: () => true,
      getSourceFile: (name: string, language: TS.ScriptTarget | TS.CreateSourceFileOptions) => {
        const text = this.texts.get(name);
        if (text !== undefined) return ts.createSourceFile(name, text, language, true);
        if (!this.parsed.has(name)) this.parsed.set(name, disk.getSourceFile(name, language));
        return this.parsed.get(name);
      },
    });
  }

  resolves(module: string, from: string): boolean {
    const { ts, options } = this.project;
    return ts.resolveModuleName(module, from, options, this.host, this.resolutions).resolvedModule !== undefined;
  }

  /** The program with these files' texts replaced. */
  withTexts(texts: ReadonlyMap<string, string>): TS.Program {
    if (this.latest) {
      if (texts.size === 0 && this.texts.size === 0) return this.latest;
      // A checker is most of the memory. Left alone, V8 would keep the last one until the next had grown beside it.
      this.latest = undefined;
      collectGarbage();
    }
    const { ts, roots: rootNames, options, references: projectReferences } = this.project;
    this.texts = texts;
    this.latest = ts.createProgram({ rootNames, options, projectReferences, host: this.newHost() });
    return this.latest;
  }

  /** To follow references, TypeScript wraps the host's `realpath` for good. A shared host would pin every program. */
  private newHost(): TS.CompilerHost {
    const { ts } = this.project;
    const host: TS.CompilerHost = {
      ...this.host,
      resolveModuleNameLiterals: (literals, from, reference, own, file) =>
        literals.map(literal => {
          const mode = ts.getModeForUsageLocation(file, literal, reference?.commandLine.options ?? own);
          return ts.resolveModuleName(literal.text, from, own, host, this.resolutions, reference, mode);
        }),
    };
    return host;
  }
}
