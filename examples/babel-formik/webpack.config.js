export default {
  entry: ["./src/main.tsx", "./src/index.html", "./src/style.css"],
  output: { clean: true },
  resolve: { extensions: [".tsx", ".ts", ".js"] },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: "babel-loader" },
      // The page and its styles are copied as they are.
      { test: /\.(html|css)$/, type: "asset/resource", generator: { filename: "[base]" } },
    ],
  },
  // React alone is close to the size at which webpack warns.
  performance: false,
};
