export { withPathof } from "./next.cjs";
