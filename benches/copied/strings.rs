//! Strings drawn from a pattern, and near misses.

use fastrand::Rng;
use regex_dfa_compiler::construction::{Budget, Dialect, Flags, Haystack, parse_with};
use regex_syntax::hir::{Class, Hir, HirKind};

const STRAYS: [char; 12] = ['\n', '\r', ' ', 'a', 'Z', '0', '_', '-', '.', '"', 'é', '\u{212A}'];

/// `count` strings for `pattern`, which must build. Every second one has a character changed.
pub fn drawn(pattern: &str, count: usize) -> Vec<String> {
    let flags = Flags { dialect: Dialect::Pcre, ..Flags::of(Haystack::Text) };
    // `\G` adds no text, and only a search takes it.
    let pattern = pattern.strip_prefix(r"\G").unwrap_or(pattern);
    let hir = parse_with(pattern, Haystack::Text, flags, &mut Budget::default()).expect("it builds");
    let rng = &mut Rng::with_seed(1);
    let string = |index| {
        let mut chars = Vec::new();
        (0..rng.usize(1..3)).for_each(|_| draw(&hir, rng, &mut chars));
        if index % 2 == 1 {
            let at = rng.usize(..=chars.len());
            let end = chars.len().min(at + rng.usize(..2));
            chars.splice(at..end, rng.choice(STRAYS).filter(|_| rng.u8(..4) > 0));
        }
        String::from_iter(chars)
    };
    (0..count).map(string).collect()
}

fn draw(hir: &Hir, rng: &mut Rng, chars: &mut Vec<char>) {
    match hir.kind() {
        HirKind::Literal(literal) => chars.extend(String::from_utf8_lossy(&literal.0).chars()),
        HirKind::Class(Class::Unicode(class)) => {
            let has = |char: &char| class.iter().any(|range| (range.start()..=range.end()).contains(char));
            let common: Vec<_> = (' '..='~').chain(STRAYS).filter(has).collect();
            chars.extend(rng.choice(common).or(class.iter().next().map(|range| range.start())));
        }
        HirKind::Repetition(repeat) => {
            let most = repeat.max.unwrap_or(u32::MAX).min(repeat.min + 3);
            (0..rng.u32(repeat.min..=most)).for_each(|_| draw(&repeat.sub, rng, chars));
        }
        HirKind::Alternation(choices) => draw(&choices[rng.usize(..choices.len())], rng, chars),
        // A look-around has the number 0. Its text is sometimes needed, and sometimes in the way.
        HirKind::Capture(group) if group.index == 0 && rng.bool() => {}
        kind => kind.subs().iter().for_each(|part| draw(part, rng, chars)),
    }
}
