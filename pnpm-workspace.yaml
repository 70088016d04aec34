packages:
  - packages/*
  - examples/*

# Their binaries come as optional dependencies, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - "@swc/core"
  - esbuild
  - sharp

# The published packages name their hosts as optional peers; each test installs the host it means.
autoInstallPeers: false
