// Prints the bytes of memory that a WASI program has before it starts: node memory.cjs PROGRAM
const { WASI } = require("wasi");
const imports = { wasi_snapshot_preview1: new WASI({ version: "preview1" }).wasiImport };
const compiled = new WebAssembly.Module(require("fs").readFileSync(process.argv[2]));
process.stdout.write(`${new WebAssembly.Instance(compiled, imports).exports.memory.buffer.byteLength}\n`);
