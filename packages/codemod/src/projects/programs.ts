import { USE_SOURCE_OF_REFERENCES } from "@pathof/converter";
import type TS from "typescript";
import { collectGarbage, parsedFor, resolutionsFor } from "./caches";
import type { Project } from "./project";
import { filesReaching, type Imports } from "./reach";

/** Makes programs of one project that share all that they have parsed, bound and resolved. */
export class Programs {
  readonly host: TS.CompilerHost;
  private readonly resolutions: TS.ModuleResolutionCache;
  private readonly imports: Imports = new Map();
  private texts: ReadonlyMap<string, string> = new Map();
  private latest: TS.Program | undefined;

  constructor(private readonly project: Project) {
    const { ts, folder, options } = project;
    const disk = ts.createCompilerHost(options);
    const parsed = parsedFor(project);
    this.resolutions = resolutionsFor(project, disk);
    this.host = Object.assign({}, disk, USE_SOURCE_OF_REFERENCES, {
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
      getCurrentDirectory: () => folder,
      getModuleResolutionCache: () => this.resolutions,
      getSourceFile: (name: string, language: TS.ScriptTarget | TS.CreateSourceFileOptions) => {
        const text = this.texts.get(name);
        if (text !== undefined) return ts.createSourceFile(name, text, language, true);
        if (!parsed.has(name)) parsed.set(name, disk.getSourceFile(name, language));
        return parsed.get(name);
      },
    });
  }

  /** The files that are, or can see, one that passes the test. It takes no checker to tell. */
  reaching(isOrigin: (file: TS.SourceFile) => boolean): Set<TS.SourceFile> {
    const program = this.withTexts(new Map());
    const origins = program.getSourceFiles().filter(isOrigin);
    return filesReaching(this.project.ts, program, this.imports, origins);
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
          const result = ts.resolveModuleName(literal.text, from, own, host, this.resolutions, reference, mode);
          const path = result.resolvedModule?.resolvedFileName;
          if (!this.imports.has(file.fileName)) this.imports.set(file.fileName, new Map());
          if (path) this.imports.get(file.fileName)?.set(path, literal.text);
          return result;
        }),
    };
    return host;
  }
}
