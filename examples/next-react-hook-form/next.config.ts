import type { NextConfig } from "next";

const nextConfig: NextConfig = {
  experimental: {
    swcPlugins: [["swc-plugin-pathof", {}]],
    agentUpgrade: false,
  },
  // With `agentUpgrade` above, this stops Next.js from writing AGENTS.md and checking for upgrades. pathof needs neither.
  agentRules: false,
};

export default nextConfig;
