// Preloaded into the command. It stands in for /dev/i2c-1 and i2c-bus, and appends each message to a file.
const fs = require("node:fs");
const Module = require("node:module");

const bus = {
  i2cWrite(address, length, buffer, done) {
    if (address !== 0x3c) return setImmediate(done, Object.assign(new Error("No answer"), { code: "EREMOTEIO" }));
    fs.appendFileSync("i2c.log", `${buffer.toString("hex", 0, length)}\n`);
    return setImmediate(done, null, length);
  },
  closeSync() {},
};

const { _load } = Module;
Module._load = (name, ...rest) => (name === "i2c-bus" ? { openSync: () => bus } : _load(name, ...rest));
const { accessSync } = fs;
fs.accessSync = (path, mode) => (path === "/dev/i2c-1" ? undefined : accessSync(path, mode));
Module.syncBuiltinESMExports();
