//! Checks some answers on QEMU's micro:bit, a Cortex-M0, and prints how many bytes of stack they took.

#![no_std]
#![no_main]

use core::arch::asm;

use regex_dfa_cortex_m0::answers_are_right;

// Operations of Arm's semihosting interface.
const WRITE_CHARACTER: usize = 0x03;
const EXIT_EXTENDED: usize = 0x20;

#[derive(Clone, Copy)]
enum Status {
    Right = 0,
    Wrong = 1,
    Panic = 2,
    Fault = 3,
}

unsafe extern "C" {
    /// The lowest address that the stack may reach, from `memory.ld`.
    static mut STACK_LIMIT: u32;
}

fn ask_host<T>(operation: usize, argument: &T) {
    // SAFETY: the emulator only reads the argument, and answers in `r0`.
    unsafe { asm!("bkpt 0xAB", inout("r0") operation => _, in("r1") argument) }
}

fn exit(status: Status) -> ! {
    const APPLICATION_EXIT: usize = 0x20026;
    loop {
        ask_host(EXIT_EXTENDED, &[APPLICATION_EXIT, status as usize]);
    }
}

/// In hexadecimal, since dividing would link a routine that the measured code should pay for itself.
fn print(number: usize) {
    for place in (0..8).rev() {
        ask_host(WRITE_CHARACTER, &b"0123456789abcdef"[number >> (4 * place) & 15]);
    }
}

#[unsafe(no_mangle)]
extern "C" fn reset() -> ! {
    const PAINT: u32 = 0xDEAD_BEEF;
    let mut lowest = &raw mut STACK_LIMIT;
    let top: usize;
    // SAFETY: the words from the limit up to the stack pointer are unused. The loop is in assembly because
    // unoptimised Rust would call functions, whose frames lie in those words.
    unsafe {
        asm!(
            "mov {top}, sp",
            "2: stmia {next}!, {{{paint}}}",
            "cmp {next}, {top}",
            "blo 2b",
            top = out(reg) top,
            next = inout(reg) lowest => _,
            paint = in(reg) PAINT,
        );
    }
    let is_right = answers_are_right();
    // SAFETY: the loop stays within the painted words.
    unsafe {
        while lowest.addr() < top && lowest.read_volatile() == PAINT {
            lowest = lowest.wrapping_add(1);
        }
    }
    print(top - lowest.addr());
    exit(if is_right { Status::Right } else { Status::Wrong })
}

#[unsafe(no_mangle)]
extern "C" fn fault() -> ! {
    exit(Status::Fault)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    exit(Status::Panic)
}
