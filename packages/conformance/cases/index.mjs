// Every other file of this folder, but case.mjs, is a group of cases.
import { readdirSync } from "node:fs";

const files = readdirSync(import.meta.dirname).filter(file => /^(?!(?:index|case)\.mjs$).*\.mjs$/.test(file));
const load = async file => [file.slice(0, -4), (await import(`${import.meta.dirname}/${file}`)).default];

export const groups = Object.fromEntries(await Promise.all(files.map(load)));

export const cases = Object.values(groups).flat();
