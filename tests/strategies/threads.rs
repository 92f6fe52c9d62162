//! Many threads that share one static and one dynamic pattern.

use std::sync::Barrier;
use std::thread;

use regex_dfa::Regex;
use regex_dfa::dynamic::DynamicRegex;

use crate::engine::Engine;
use crate::kinds::test_each_kind;
use crate::texts::Texts;
use crate::watchdog::watch;

test_each_kind!(share_the_first);

/// More than a pattern is likely to have caches for.
const THREADS: u64 = 16;

fn share_the_first(kind: &'static [Regex]) {
    watch(|| {
        let regex = &kind[0];
        let (dynamic, oracle) =
            (DynamicRegex::new(regex.as_str()).unwrap(), regex::Regex::new(regex.as_str()).unwrap());
        // Texts that differ, so that one thread's states or matches are wrong for the next.
        let case = |seed| {
            let mut texts = Texts::new(regex.as_str(), seed);
            [texts.sprinkled(), texts.sample()].map(|text| (oracle.answers(text.as_bytes()), text))
        };
        let cases: Vec<_> = (0..THREADS).map(case).collect();
        let (engines, barrier) = ([regex as &dyn Engine, &dynamic], &Barrier::new(cases.len()));
        thread::scope(|scope| {
            for (seed, texts) in cases.iter().enumerate() {
                scope.spawn(move || {
                    barrier.wait();
                    for engine in engines {
                        for (expected, text) in texts {
                            assert!(engine.answers(text.as_bytes()) == *expected, "{regex}, seed {seed}");
                        }
                    }
                });
            }
        });
    });
}
