// The model of the cases that are marked `typed`.
interface Shop {
  id: number;
  name: string;
  owner: { email: string; phone?: string | null };
  shelves: { label: string; bins: number[] }[];
  cats: readonly { id: number; feed: string }[];
  yard?: { sheds?: string[] };
  grid: number[][];
  place: [number, number];
  byId: Record<string, { v: number }>;
  byYear: { 2024: string };
  hosts: { "db.internal": { ports: number[] }; "": number; 'say "hi"\\.': number };
  "a/b~c": { up: boolean };
  "opening-hours": { 名前: string };
  pay: { kind: "card"; last4: string } | { kind: "cash"; till: number };
  tier: { level: number };
  Stock: { URLValues: { ID: number }[] };
}
