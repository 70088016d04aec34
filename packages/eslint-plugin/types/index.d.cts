// It names none of ESLint's types: ESLint 9 had none at first, and oxlint's users need not have ESLint.

interface Config {
  name: string;
  plugins: { pathof: Plugin };
  rules: Record<string, "error" | "warn" | "off">;
}

interface Rule {
  create(context: any): {};
}

interface Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<"valid" | "prefer-selector" | "typed-model" | "known-path", Rule>;
  configs: {
    /** `valid`, which needs no types. */
    recommended: Config;
    /** Every rule. It needs typescript-eslint's parser, with `projectService` or `project`. */
    recommendedTypeChecked: Config;
    /** Turns off the rules that need types, for the files that have none. */
    disableTypeChecked: Config;
  };
}

declare const plugin: Plugin;
export = plugin;
