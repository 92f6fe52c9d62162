// Runs a WASI program: node wasi.cjs PROGRAM [ARGUMENT...]
const { WASI } = require("wasi");
const args = process.argv.slice(2);
const wasi = new WASI({ version: "preview1", args, env: process.env, preopens: { "/": "/" }, returnOnExit: true });
// Rust's `std` names these, and Debian's wasi-libc lacks them. No thread can start, so they are never called.
const absent = () => { throw new Error("this target has no threads"); };
const imports = { wasi_snapshot_preview1: wasi.wasiImport, env: { pthread_join: absent, pthread_detach: absent } };
const compiled = new WebAssembly.Module(require("fs").readFileSync(args[0]));
process.exit(wasi.start(new WebAssembly.Instance(compiled, imports)));
