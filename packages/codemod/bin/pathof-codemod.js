#!/usr/bin/env node
// Not built, as a package manager links a command only if its file is there at install time.
await import("../dist/main.js");
