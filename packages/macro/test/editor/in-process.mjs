import { loadOldest } from "../../../conformance/support/compilers.mjs";

/** The language service of the compiler that is written in JavaScript. A place is a file and an offset. */
export function openInProcess(project) {
  const ts = loadOldest();
  const { config } = ts.readConfigFile(project.tsconfig, ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, project.root);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getScriptFileNames: () => fileNames,
    getScriptVersion: () => "0",
    getScriptSnapshot: file => ts.ScriptSnapshot.fromString(ts.sys.readFile(file)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });

  return {
    rename({ file, offset }) {
      const locations = service.findRenameLocations(file, offset, false, false, {}) ?? [];
      return locations.map(({ fileName, textSpan }) => ({ file: fileName, offset: textSpan.start }));
    },
    define({ file, offset }) {
      const definitions = service.getDefinitionAtPosition(file, offset) ?? [];
      return definitions.map(({ fileName, textSpan }) => ({ file: fileName, offset: textSpan.start }));
    },
    complete({ file, offset }) {
      return service.getCompletionsAtPosition(file, offset, {}).entries.map(({ name }) => name);
    },
    hover({ file, offset }) {
      const { documentation, tags = [] } = service.getQuickInfoAtPosition(file, offset);
      const tagLines = tags.map(({ name, text }) => `@${name} ${ts.displayPartsToString(text)}`);
      return [ts.displayPartsToString(documentation), ...tagLines].join("\n");
    },
    close: () => service.dispose(),
  };
}
