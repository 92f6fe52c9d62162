//! The same uses on `riscv32imc-esp-espidf`, to measure their statics. It is linked without the SDK and never run.

#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn _start() -> bool {
    regex_dfa_cortex_m0::answers_are_right()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}
