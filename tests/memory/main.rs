//! A dropped pattern leaves no memory behind. The test is alone in its process, as it measures all of it.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use regex_dfa::dynamic::DynamicRegex;
use regex_dfa_tests::Rng;

static HEAP_BYTES: AtomicUsize = AtomicUsize::new(0);

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: every call goes unchanged to the system allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        HEAP_BYTES.fetch_add(layout.size(), Relaxed);
        // SAFETY: the caller's guarantees are those that `System` needs.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        HEAP_BYTES.fetch_sub(layout.size(), Relaxed);
        // SAFETY: `block` came from `System`, with this layout.
        unsafe { System.dealloc(block, layout) }
    }
}

/// The allocator does not see states that are kept in statics, but Linux does.
fn resident_kib() -> Option<usize> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    status.split_once("VmRSS:")?.1.split_whitespace().next()?.parse().ok()
}

/// Each `turn` has its own pattern and text, and reaches a new state at almost every byte.
fn build_use_and_drop(turn: u64) {
    let regex = DynamicRegex::new(&format!("[ab]*a[ab]{{20}}(?:c|{turn})")).unwrap();
    let mut rng = Rng::with_seed(turn);
    let text: String = (0..1500).map(|_| rng.char('a'..='b')).collect();
    let text = format!("{text}a{}{turn}", "b".repeat(20));
    assert_eq!(regex.find(&text).map(|found| found.range()), Some(0..text.len()));
}

#[test]
fn dropped_patterns_free_their_lazy_states() {
    // What is set up once for a process is no leak.
    build_use_and_drop(0);
    let (resident, heap) = (resident_kib(), HEAP_BYTES.load(Relaxed));
    (1..=300).for_each(build_use_and_drop);
    // The slack is for the test harness's own thread, and is less than 16 bytes for each pattern.
    let kept = HEAP_BYTES.load(Relaxed).saturating_sub(heap);
    assert!(kept < 4096, "{kept} bytes stay on the heap");
    if let (Some(before), Some(after)) = (resident, resident_kib()) {
        assert!(after < before + 8192, "{} KiB more stay resident", after - before);
    }
}
