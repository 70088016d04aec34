// As the file of this name one folder up, for whoever sets the `module` condition and no platform. That may be Rollup,
// which fails here too. It may be oxlint, which checks imports only against a file with `import` or `export` in it.
// esbuild would only warn of such a file, so it needs the other.
