packages:
  - packages/*
  - apps/*
  - internal/*

# esbuild's binary arrives as an optional dependency, so its install script is not needed.
allowBuilds:
  esbuild: false
