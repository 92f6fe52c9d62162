fn main() {
    println!("cargo::rerun-if-changed=memory.ld");
    println!("cargo::rustc-link-arg-bin=cortex-m0=-T{}/memory.ld", env!("CARGO_MANIFEST_DIR"));
    // The SDK would supply atomic operations.
    println!("cargo::rustc-link-arg-bin=esp-idf=--unresolved-symbols=ignore-all");
}
