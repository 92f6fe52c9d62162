// Runs a WASI program: node wasi.cjs PROGRAM [ARGUMENT...]
const { WASI } = require("wasi");
const args = process.argv.slice(2);
const wasi = new WASI({ version: "preview1", args, env: process.env, preopens: { "/": "/" }, returnOnExit: true });
const imports = { wasi_snapshot_preview1: wasi.wasiImport };
const compiled = new WebAssembly.Module(require("fs").readFileSync(args[0]));
process.exit(wasi.start(new WebAssembly.Instance(compiled, imports)));
