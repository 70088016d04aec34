// For the tests of a package that must not depend on the unplugin: an install from git would fetch all that it needs.
export { transform as build } from "unplugin-pathof/transform";
