//! The streaming cursor.

use regex_dfa::{Dfa, dfa};
use regex_dfa_tests::{InputGenerator, Oracle, Rng};

/// Cuts `input` after each byte whose bit is set in `cuts`.
fn chunks(input: &[u8], cuts: u32) -> Vec<&[u8]> {
    let mut index = 0;
    let is_cut = |_: &u8| {
        index += 1;
        cuts >> (index - 1) & 1 == 1
    };
    input.split_inclusive(is_cut).collect()
}

#[test]
fn every_chunking_gives_the_same_answer() {
    let mut rng = Rng::with_seed(3);
    for case in [
        case!(".{3}"),
        case!("(é|€|💩)+a?"),
        case!(r"[aя]+\b[ €]\B"),
        case!(r"(?mR)(^[aé]*$[\r\n]*)+"),
        case!(r"\xE2(?u:€)+\x82", bytes),
    ] {
        let oracle = Oracle::new(case.pattern(), case.alphabet);
        let mut inputs = InputGenerator::new(case.pattern(), case.alphabet).inputs(&mut rng, 24);
        inputs.iter_mut().for_each(|input| input.truncate(9));
        case.each_engine(|name, engine| {
            for input in &inputs {
                let whole = engine.after(&[input]);
                assert_eq!(whole.accepting, oracle.matches(input), "{name} on {input:?}");
                for cuts in 0..1 << input.len().saturating_sub(1) {
                    let chunks = chunks(input, cuts);
                    assert_eq!(engine.after(&chunks), whole, "{name} on {chunks:?}");
                }
            }
        });
    }
}

/// Every string over `a` and `b` of at most `longest` letters.
fn strings(longest: u32) -> impl Iterator<Item = Vec<u8>> {
    (0..=longest).flat_map(|length| {
        let spell = move |bits: u32| (0..length).map(|at| b"ab"[(bits >> at & 1) as usize]).collect();
        (0..1 << length).map(spell)
    })
}

#[test]
fn it_is_dead_exactly_when_no_continuation_matches() {
    // In these patterns, a prefix that can be completed needs at most four more letters.
    for case in
        [case!("(ab|ba)*"), case!("a{2,3}b?|bab"), case!("a+$b|b+a"), case!(r"ab\ba|aab*"), case!("a[a&&b]")]
    {
        let oracle = Oracle::new(case.pattern(), case.alphabet);
        let accepted: Vec<_> = strings(9).filter(|input| oracle.matches(input)).collect();
        let is_viable = |prefix: &[u8]| accepted.iter().any(|input| input.starts_with(prefix));
        case.each_engine(|name, engine| {
            for input in strings(5) {
                let context = format!("{name} on \"{}\"", input.escape_ascii());
                assert_eq!(engine.after(&[&input]).dead, !is_viable(&input), "{context}");
                if let Some(failure) = engine.failure(&input) {
                    let viable = (0..=input.len()).rfind(|&length| is_viable(&input[..length]));
                    assert_eq!(failure.offset, viable.unwrap_or(0), "{context}");
                }
            }
        });
    }
}

#[test]
fn a_copy_goes_its_own_way() {
    const ABB: Dfa = dfa!("(a|b)*abb");
    let mut original = ABB.cursor();
    original.feed("ab");
    let mut copy = original;
    original.feed(b"b");
    copy.feed(String::from("c"));
    assert!(original.is_accepting() && !original.is_dead());
    assert!(copy.is_dead() && !copy.is_accepting());
}
