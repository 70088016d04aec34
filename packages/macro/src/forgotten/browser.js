// Metro for the web shares its one condition with Jest's jsdom. Given no extension, only Metro finds platform.web.js.
module.exports = require("./platform");
