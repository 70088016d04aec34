import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type { TypeScript } from "@pathof/converter";
import type TS from "typescript";
import type { Project } from "./project";
import { filesReaching } from "./reach";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc") as () => void;

type Parsed = Map<string, TS.SourceFile | undefined>;

/** A monorepo's projects read the same libraries, and each other's sources. By compiler and the options that matter. */
const shared = new Map<string, Parsed>();

/** Makes programs of one project that share all that they have parsed, bound and resolved. */
export class Programs {
  private readonly host: TS.CompilerHost;
  private readonly resolutions: TS.ModuleResolutionCache;
  /** By file, the paths that its imports resolve to. */
  private readonly imports = new Map<string, Set<string>>();
  private texts: ReadonlyMap<string, string> = new Map();
  private latest: TS.Program | undefined;

  constructor(private readonly project: Project) {
    const { ts, folder, options } = project;
    const disk = ts.createCompilerHost(options);
    const parsed = parsedFor(ts, options);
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
        if (!parsed.has(name)) parsed.set(name, disk.getSourceFile(name, language));
        return parsed.get(name);
      },
    });
  }

  resolves(module: string, from: string): boolean {
    const { ts, options } = this.project;
    return ts.resolveModuleName(module, from, options, this.host, this.resolutions).resolvedModule !== undefined;
  }

  /** The files that are, or can see, one that passes the test. It takes no checker to tell. */
  reaching(isOrigin: (file: TS.SourceFile) => boolean): Set<TS.SourceFile> {
    const program = this.withTexts(new Map());
    const origins = program.getSourceFiles().filter(isOrigin);
    return filesReaching(this.project.ts, program, name => this.imports.get(name) ?? [], origins);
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
      resolveModuleNameLiterals: (literals, from, reference, own, file) => {
        const resolved = literals.map(literal => {
          const mode = ts.getModeForUsageLocation(file, literal, reference?.commandLine.options ?? own);
          return ts.resolveModuleName(literal.text, from, own, host, this.resolutions, reference, mode);
        });
        const paths = resolved.flatMap(({ resolvedModule }) => resolvedModule?.resolvedFileName ?? []);
        this.imports.set(file.fileName, new Set(paths));
        return resolved;
      },
    };
    return host;
  }
}

function parsedFor(ts: TypeScript, options: TS.CompilerOptions): Parsed {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  if (used > limit / 2) {
    collectGarbage();
    if (getHeapStatistics().used_heap_size > limit / 2) shared.clear();
  }
  // The key is that by which an editor shares files, less what only says where modules are.
  const { paths: _paths, pathsBasePath: _base, ...rest } = options;
  const key = `${ts.version} ${ts.createDocumentRegistry().getKeyForCompilationSettings(rest)}`;
  if (!shared.has(key)) shared.set(key, new Map());
  return shared.get(key) as Parsed;
}
