/** Does the work once, and gives how long the part that counts took, in milliseconds. */
export type Contender = () => number;

export function timed(work: () => unknown): Contender {
  return () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Each contender's median. Every round runs them all in a new order, so that drift and garbage fall on all alike. */
export function race<Name extends string>(
  contenders: Record<Name, Contender>,
  rounds: number,
  warmUps: number,
): Record<Name, number> {
  const entries = (Object.keys(contenders) as Name[]).map(name => ({ name, times: [] as number[], turn: 0 }));
  for (let round = -warmUps; round < rounds; round++) {
    for (const entry of entries) entry.turn = Math.random();
    for (const { name, times } of entries.toSorted((a, b) => a.turn - b.turn)) {
      const time = contenders[name]();
      if (round >= 0) times.push(time);
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}
