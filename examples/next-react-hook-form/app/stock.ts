/** Stands in for a database, which only the server can read. */
export const stock = new Map([
  ["notebook", 20],
  ["pencil", 100],
  ["stapler", 3],
]);
