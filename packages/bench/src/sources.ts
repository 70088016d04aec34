// The files that are compiled. Each comes in several spellings that mean the same.

export interface Spelling {
  head: string;
  /** `chain` is what follows `o.` in a selector. */
  path(chain: string): string;
}

export const strings: Spelling = {
  head: "",
  path: chain => (chain.includes("[i]") ? `\`${chain.replace("[i]", ".${i}")}\`` : `"${chain}"`),
};

export const selectors: Spelling = {
  head: 'import { pathof } from "pathof.macro";\nconst field = pathof<Order>();\n',
  path: chain => (chain.includes(".") ? `field(o => o.${chain})` : `field.${chain}`),
};

export const tsNameof: Spelling = {
  head: 'import nameof from "ts-nameof.macro";\n',
  path: chain => `nameof.full<Order>(o => o.${chain.replace("[i]", "[nameof.interpolate(i)]")})`,
};

/** Whether every fourth path has a dynamic index. Or "real": of 20 uses, 17 are one key and one has an index. */
type Mix = boolean | "real";

function chainOf(n: number, mix: Mix): string {
  if (mix === "real" && n % 20 >= 3) return `note${n}`;
  const isDynamic = mix === "real" ? n % 20 === 2 : mix && n % 4 === 3;
  return isDynamic ? `lines[i].amount${n}` : `customer.address.line${n}`;
}

/** A component with one labelled input for each use. */
export function form({ head, path }: Spelling, name: string, uses: number, mix: Mix): string {
  const inputs = Array.from({ length: uses }, (_, n) => {
    return `      <label className={errors.length > ${n} ? "field invalid" : "field"}>
        <span className="caption">${name}, line ${n}</span>
        <input {...register(${path(chainOf(n, mix))})} onFocus={() => setActive(${n})} />
        {active === ${n} && <small role="note">{hints[${n}] ?? "Required"}</small>}
      </label>`;
  });
  return `import { useState } from "react";
${head}
interface Order {
  customer: { address: Record<string, string> };
  lines: Record<string, number>[];
}

interface Props {
  i: number;
  errors: string[];
  hints: string[];
  register(name: string): object;
}

export function ${name}({ i, errors, hints, register }: Props) {
  const [active, setActive] = useState(i);
  return (
    <fieldset>
${inputs.join("\n")}
    </fieldset>
  );
}
`;
}

/** Nothing but uses, so that the transform weighs as much as it can against its host. */
export function list({ head, path }: Spelling, uses: number, mix: Mix): string {
  return (
    head +
    Array.from({ length: uses }, (_, n) => `export const path${n} = (i: number) => ${path(chainOf(n, mix))};\n`).join(
      "",
    )
  );
}
