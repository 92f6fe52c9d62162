//! Seeded lines, drawn from a template of what a program would read.

use regex::Regex;
use regex_syntax::hir::{Class, Hir, HirKind};

use crate::harness::Result;
use crate::harness::random::Random;
use crate::texts::ENGLISH_LETTERS;

const COUNT: usize = 2000;
/// This share of the lines is other text, which few patterns match.
const PERCENT_OF_PROSE: usize = 10;

/// A template has no use for assertions, so one stands for a word with English letter frequencies.
const WORD: &str = r"\b";

/// A template is a pattern with these abbreviations. Each may use those after it.
const ABBREVIATIONS: [(&str, &str); 8] = [
    ("<text>", "<word>( <word>){1,7}"),
    ("<path>", r"(<word>/){1,4}<name>\.(rs|toml|md|go)"),
    ("<name>", "<word>(_<word>){0,2}"),
    ("<version>", r"[0-3]\.[1-9]?[0-9]\.1?[0-9]"),
    ("<date>", "20[0-2][0-9]-(0[1-9]|1[0-2])-[0-2][1-8]"),
    ("<time>", r"[01][0-9]:[0-5][0-9](:[0-5][0-9](\.[0-9]{3,6})?)?"),
    ("<number>", "[1-9][0-9]{0,3}"),
    ("<word>", WORD),
];

/// Lines for `regex`, most of which it must match.
pub fn generate(template: &str, regex: &Regex) -> Result<Vec<String>> {
    let (usual, prose, random) = (parse(template)?, parse("<text>")?, &mut Random::default());
    let line = |_| draw(if random.percent(PERCENT_OF_PROSE) { &prose } else { &usual }, random);
    let lines: Vec<_> = (0..COUNT).map(line).collect();
    let matches = lines.iter().filter(|line| regex.is_match(line)).count();
    if matches < COUNT * 3 / 4 {
        return Err(format!("`{regex}` matches only {matches} of its {COUNT} lines").into());
    }
    Ok(lines)
}

fn parse(template: &str) -> Result<Hir> {
    let expand = |text: String, (short, long): &(&str, &str)| text.replace(short, &format!("(?:{long})"));
    Ok(regex_syntax::parse(&ABBREVIATIONS.iter().fold(template.into(), expand))?)
}

fn draw(template: &Hir, random: &mut Random) -> String {
    match template.kind() {
        HirKind::Literal(literal) => String::from_utf8_lossy(&literal.0).into(),
        HirKind::Class(Class::Unicode(class)) => {
            let members: Vec<_> = class.iter().flat_map(|range| range.start()..=range.end()).collect();
            random.pick(&members).into()
        }
        HirKind::Repetition(repeat) => {
            let most = repeat.max.expect("a template's repeats are bounded");
            random.joined(repeat.min as usize..=most as usize, "", |random| draw(&repeat.sub, random))
        }
        HirKind::Capture(group) => draw(&group.sub, random),
        HirKind::Concat(parts) => parts.iter().map(|part| draw(part, random)).collect(),
        HirKind::Alternation(choices) => draw(&choices[random.number(0..=choices.len() - 1)], random),
        HirKind::Look(_) => random.word(ENGLISH_LETTERS, 2..=8),
        HirKind::Empty | HirKind::Class(Class::Bytes(_)) => String::new(),
    }
}
