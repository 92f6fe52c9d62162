//! Checks some answers on a Cortex-M0, and prints how much stack they took. It runs under `qemu-arm`,
//! whose system calls stand in for a board.

#![no_std]
#![no_main]

use core::arch::asm;

use regex_dfa_cortex_m0::answers_are_right;

fn system_call(number: usize, [a, b, c]: [usize; 3]) {
    // SAFETY: the callers pass what Linux expects. The number goes in `r7`, which Rust reserves.
    unsafe {
        asm!("push {{r7}}", "mov r7, {}", "svc 0", "pop {{r7}}", in(reg) number, inout("r0") a => _, in("r1") b, in("r2") c);
    }
}

fn exit(status: usize) -> ! {
    loop {
        system_call(1, [status, 0, 0]);
    }
}

#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    const PAINT: u32 = 0xDEAD_BEEF;
    const WORDS: usize = 1 << 14;
    let top: *mut u32;
    // SAFETY: the words below the stack pointer are unused, and the emulator maps megabytes of them.
    let (is_right, words) = unsafe {
        asm!("mov {}, sp", out(reg) top);
        for depth in 1..WORDS {
            top.sub(depth).write_volatile(PAINT);
        }
        (answers_are_right(), (1..WORDS).rfind(|&depth| top.sub(depth).read_volatile() != PAINT).unwrap_or(0))
    };
    let digits = [10_000, 1000, 100, 10, 1].map(|unit| b'0' + (words * 4 / unit % 10) as u8);
    system_call(4, [1, digits.as_ptr().expose_provenance(), digits.len()]);
    exit(usize::from(!is_right))
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    exit(2)
}
