// For builds that do not check exports, and conditions that a bundler shares with a runtime. A bundler fails on the
// missing file. A runtime never asks for it, and gets the guard.
if (globalThis.pathofNeverSetsThis)
  module.exports = require("./not-compiled--add-unplugin-pathof-or-pathof.macro-babel.js");
else module.exports = require("./guard.js");
