export { field, type HostNode, type VisitorKeys } from "./host";
export { TreeNode } from "./node";
export { joinErrors } from "./report";
export { TreeSyntax } from "./syntax";
