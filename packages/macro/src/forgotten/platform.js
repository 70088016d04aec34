// See browser.js.
module.exports = require("./guard.js");
