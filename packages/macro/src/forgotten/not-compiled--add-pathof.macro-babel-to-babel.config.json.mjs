// Parcel ignores `exports` by default, and is sent here by `alias` in package.json, which only it reads. In production it
// drops the branch, finds no export, and fails with this file's name. In development it gets the guard.
export {};
if (process.env.NODE_ENV !== "production") Object.assign(module.exports, require("./guard.js"));
