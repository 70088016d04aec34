export type { HostNode, VisitorKeys } from "./host";
export { TreeNode } from "./node";
export { joinErrors } from "./report";
export { TreeSyntax } from "./syntax";
