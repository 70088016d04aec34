export type { StatusLine as Progress } from "./status-line";
