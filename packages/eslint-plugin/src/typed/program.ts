import type TS from "typescript";

/**
 * The linter's program with some files' texts replaced. It shares every other file, parsed and bound, and so also
 * sees what an editor has not saved.
 */
export function withTexts(ts: typeof TS, program: TS.Program, texts: ReadonlyMap<string, string>): TS.Program {
  if (texts.size === 0) return program;
  const options = program.getCompilerOptions();
  const disk = ts.createCompilerHost(options, true);
  const host: TS.CompilerHost & Pick<TS.WatchCompilerHost<TS.BuilderProgram>, "useSourceOfProjectReferenceRedirect"> = {
    ...disk,
    getCurrentDirectory: () => program.getCurrentDirectory(),
    useSourceOfProjectReferenceRedirect: () => readsReferencedSources(program),
    getSourceFile(fileName, parsing) {
      const text = texts.get(fileName);
      if (text !== undefined) return ts.createSourceFile(fileName, text, parsing, true);
      return parsedIn(program, fileName) ?? disk.getSourceFile(fileName, parsing);
    },
  };
  return ts.createProgram({
    rootNames: program.getRootFileNames(),
    projectReferences: program.getProjectReferences(),
    options,
    host,
    oldProgram: program,
  });
}

/** A program stands the first copy of a package in for any other, and asserts that a host gives it no such stand-in. */
function parsedIn(program: TS.Program, fileName: string): TS.SourceFile | undefined {
  const file: (TS.SourceFile & { redirectInfo?: { unredirected: TS.SourceFile } }) | undefined =
    program.getSourceFile(fileName);
  return file?.redirectInfo?.unredirected ?? file;
}

/** The project service reads a referenced project's sources, where `tsc` reads what that project has emitted. */
function readsReferencedSources(program: TS.Program): boolean {
  return (program.getResolvedProjectReferences() ?? []).some(reference =>
    reference?.commandLine.fileNames.some(fileName => program.getSourceFile(fileName)?.isDeclarationFile === false),
  );
}
