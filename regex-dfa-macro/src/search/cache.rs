//! The working memory of a pattern that needs some.

use regex_dfa_compiler::search::Platform;
use regex_dfa_tables::search::{MOST_CACHE_WORDS, MOST_DEVICE_STACK_WORDS};

use crate::emit::{Code, emit};

/// The words of one pattern's statics: a little under 1 MiB, which leaves space for its locks.
pub(super) const WORDS_OF_PATTERN: usize = 252 << 10;

/// They make two large caches, each of six parts, and so many small ones of one part.
const SMALL_CACHES: usize = 4;
const PARTS: usize = 2 * 6 + SMALL_CACHES;

/// A cache on the stack has at least so many words, by platform.
const HOSTED_STACK_WORDS: usize = 2048;
const DEVICE_STACK_WORDS: usize = 512;

/// A thread that finds no cache free cannot put a larger one on its stack. Such a pattern gets more caches.
const MOST_STACK_WORDS: usize = 32 << 10;
const SMALL_CACHES_WITHOUT_STACK: usize = 14;

/// An expression for a `Cache` of at least `least` words. Its statics take about `share` words.
pub(super) fn print(code: &mut Code, name: &str, least: usize, share: usize, platform: Platform) -> String {
    if least == 0 {
        return "rt::Cache::NONE".into();
    }
    if platform == Platform::Device {
        let words = least.max(DEVICE_STACK_WORDS);
        if words > MOST_DEVICE_STACK_WORDS {
            let note = format!(
                "a search for this pattern takes about {} KB of stack on this target. Turn on the feature `alloc`, \
                 or accept it with `#[allow(deprecated)]`; without look-around, a higher `max_states` may avoid it",
                words * 4 / 1000 + 2
            );
            emit!(code, "rt::warn_of_stack!({note:?});");
        }
        return format!("rt::Cache::new(rt::lend_unshared::<{words}>)");
    }
    let (large, small) = ((6 * share / PARTS).max(2 * least), (share / PARTS).max(least));
    let (count, stack) = match least {
        ..=MOST_STACK_WORDS => (SMALL_CACHES, least.max(HOSTED_STACK_WORDS)),
        _ => (SMALL_CACHES_WITHOUT_STACK, 0),
    };
    let large = large.min(MOST_CACHE_WORDS as usize).max(least);
    emit!(
        code,
        "static {name}: rt::Pool<{large}, {small}, {{ rt::small_caches({count}) }}> = rt::Pool::new();"
    );
    format!("rt::Cache::new(|work| {name}.lend::<{stack}>({least}, {MOST_CACHE_WORDS}, work))")
}
