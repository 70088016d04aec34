import react from "@vitejs/plugin-react";
import pathof from "unplugin-pathof/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [pathof(), react()],
});
