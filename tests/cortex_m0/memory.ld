/* The micro:bit's addresses, with the sizes that .ci/target gives the emulator. */
MEMORY {
    FLASH : ORIGIN = 0, LENGTH = 4M
    RAM : ORIGIN = 0x20000000, LENGTH = 1M
}
ENTRY(reset)

SECTIONS {
    .text : {
        /* The vector table: the first stack pointer, then reset, NMI and hard fault. */
        LONG(ORIGIN(RAM) + LENGTH(RAM)) LONG(reset | 1) LONG(fault | 1) LONG(fault | 1)
        *(.text .text.*)
    } > FLASH
    .rodata : { *(.rodata .rodata.*) } > FLASH
    /* The emulator loads these straight into RAM, so `reset` need not fill them. */
    .data : { *(.data .data.*) } > RAM
    .bss : { *(.bss .bss.*) . = ALIGN(4); STACK_LIMIT = .; } > RAM
    /DISCARD/ : { *(.ARM.exidx .ARM.exidx.*) }
}
