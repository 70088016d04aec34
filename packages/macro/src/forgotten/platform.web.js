// See browser.js.
module.exports = require("./unresolved.js");
