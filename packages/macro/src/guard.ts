// What a bundler, Node or a test runner loads when no transform has removed the import.
import { notCompiled, styleNames } from "@pathof/core";

type Guard = () => never;

function guard(members: string[]): Guard {
  const refuse = (): never => {
    throw new Error(notCompiled());
  };
  for (const member of members) Object.assign(refuse, { [member]: guard([]) });
  return refuse;
}

export const pathof: Guard = guard(styleNames());
export const nameof: Guard = guard(["member", "type"]);
export const accessorof: Guard = guard([]);
export const conditionof: Guard = guard([]);
export default pathof;
