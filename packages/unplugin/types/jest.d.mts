export { withPathof } from "./jest.cjs";
