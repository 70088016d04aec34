// The hosts that the end-to-end tests install. docs/setup.md lists the main ones.

export const versions = {
  "@babel/core": "7.29.21",
  "@babel/preset-env": "7.29.20",
  "@babel/preset-react": "7.29.17",
  "@babel/preset-typescript": "7.29.17",
  "@emotion/css": "11.13.5",
  "@mdx-js/loader": "3.1.1",
  "@mdx-js/rollup": "3.1.1",
  "@next/mdx": "16.4.6",
  "@rollup/plugin-swc": "0.5.0",
  "@rspack/core": "2.3.7",
  "@sveltejs/vite-plugin-svelte": "7.3.3",
  "@swc/core": "1.16.31",
  "@swc/jest": "0.2.39",
  "@swc/plugin-emotion": "20.0.2",
  "@types/node": "20.19.43",
  "@types/react": "19.3.4",
  "@vitejs/plugin-react": "6.3.1",
  "@vitejs/plugin-react-swc": "4.3.3",
  "@vitejs/plugin-vue": "6.1.2",
  "@yarnpkg/cli-dist": "4.18.1",
  "ag-grid-community": "36.3.0",
  astro: "5.18.2",
  "babel-jest": "30.5.2",
  "babel-plugin-istanbul": "8.0.2",
  "babel-plugin-macros": "3.1.0",
  "babel-plugin-react-compiler": "1.0.0",
  esbuild: "0.28.2",
  eslint: "9.39.5",
  "eslint-plugin-import": "2.32.0",
  jest: "30.5.2",
  jsdom: "26.1.0",
  "magic-string": "1.5.1",
  next: "16.5.2",
  node: "22.23.3",
  "oxc-transform-react": "0.156.0",
  oxlint: "1.98.0",
  parcel: "2.16.4",
  react: "19.3.1",
  "react-admin": "5.15.7",
  "react-dom": "19.3.1",
  rolldown: "1.5.1",
  rollup: "4.71.1",
  svelte: "5.61.1",
  "svelte-loader": "3.2.4",
  "swc-loader": "0.2.7",
  "ts-loader": "9.6.2",
  typescript: "5.9.3",
  vite: "8.4.4",
  vitest: "4.1.12",
  vue: "3.5.48",
  "vue-loader": "17.4.2",
  webpack: "5.114.1",
};

export const next15 = { next: "15.5.31", "@next/mdx": "15.5.28" };
export const vite7 = { vite: "7.3.8" };
export const oldestNextForWasm = { next: "16.1.0" };

// These need Node 22, which the package `node` supplies.
export const rollup5 = { rollup: "5.0.4" };
export const babel8 = {
  "@babel/core": "8.1.9",
  "@babel/preset-env": "8.1.5",
  "@babel/preset-react": "8.1.5",
  "@babel/preset-typescript": "8.1.8",
};

export function pinned(...names) {
  return Object.fromEntries(names.map(name => [name, versions[name]]));
}
