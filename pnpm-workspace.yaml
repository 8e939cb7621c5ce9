packages: ["packages/*", "apps/*"]
onlyBuiltDependencies: [esbuild, i2c-bus, spi-device, koffi]
# Without this, a moved store makes `pnpm install` wait at a prompt, or abort where there is no terminal.
confirmModulesPurge: false
