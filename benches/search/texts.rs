//! The haystacks: a user's files, or seeded text with realistic letter frequencies.

use crate::harness::Result;
use crate::harness::random::Random;

const BYTES: usize = 600_000;

struct Language {
    variable: &'static str,
    /// Each letter about as often as it occurs.
    letters: &'static str,
    common_words: &'static [&'static str],
    names: &'static [&'static str],
    space: &'static str,
}

fn prose(language: &Language) -> Result<String> {
    if let Some(path) = std::env::var_os(language.variable) {
        return std::fs::read_to_string(&path)
            .map_err(|error| format!("{}: {error}; it must name a UTF-8 file", language.variable).into());
    }
    let word = |random: &mut Random| match random.number(0..=999) {
        0..3 => random.pick(language.names).into(),
        3..450 => random.pick(language.common_words).into(),
        450..970 => random.word(language.letters, 2..=8),
        _ => random.word(language.letters, 7..=13),
    };
    Ok(lines(|random| {
        let sentence = random.joined(3..=18, language.space, word);
        let mut letters = sentence.chars();
        let sentence =
            letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect::<String>()
                + random.pick(&[".", ".", ",", "?"]);
        if random.percent(20) { format!("\"{sentence}\"") } else { sentence }
    }))
}

fn lines(mut line: impl FnMut(&mut Random) -> String) -> String {
    let (mut random, mut text) = (Random::default(), String::new());
    while text.len() < BYTES {
        text += &(line(&mut random) + "\n");
    }
    text
}

pub const ENGLISH_LETTERS: &str =
    "eeeeeeeeeeeetttttttttaaaaaaaaooooooooiiiiiiinnnnnnnsssssshhhhhhrrrrrrddddlllluuucccmmmwwffggyyppbvk";

pub fn english() -> Result<String> {
    prose(&Language {
        variable: "REGEX_DFA_ENGLISH",
        letters: ENGLISH_LETTERS,
        common_words: &[
            "the", "the", "and", "of", "to", "a", "I", "in", "that", "it", "was", "he", "you", "his",
            "being", "nothing",
        ],
        names: &[
            "Sherlock Holmes",
            "Holmes",
            "Holmes",
            "Watson",
            "Irene Adler",
            "Lestrade",
            "Baker Street",
            "London",
        ],
        space: " ",
    })
}

pub fn russian() -> Result<String> {
    prose(&Language {
        variable: "REGEX_DFA_RUSSIAN",
        letters: "ооооооооооееееееееааааааааиииииииннннннттттттсссссрррррвввввллллкккмммдддпппуууяяыыььггзбчйхжшю",
        common_words: &["и", "в", "не", "на", "я", "что", "он", "с", "это", "как"],
        names: &["Шерлок Холмс", "Холмс", "Ватсон", "Лондон"],
        space: " ",
    })
}

pub fn chinese() -> Result<String> {
    prose(&Language {
        variable: "REGEX_DFA_CHINESE",
        letters: "的一是不了人我在有他这中大来上国个到说们为子和你地出道也时年得就那要下以生会自着去之过家学对可她里后小么心多天而能好都然没日于起还发成事只作当想看文无开手十用主行方",
        common_words: &["的", "了", "我", "你", "是", "不", "，"],
        names: &["夏洛克", "福尔摩斯", "约翰华生", "伦敦"],
        space: "",
    })
}

pub fn ip_address(random: &mut Random) -> String {
    random.joined(4..=4, ".", |random| random.number(0..=255).to_string())
}

/// English with an e-mail or IP address after about one line in twenty.
pub fn english_with_addresses() -> Result<String> {
    let mut random = Random::default();
    let mut address = || match random.number(0..=39) {
        0 => format!(
            " {}@{}.example",
            random.word(ENGLISH_LETTERS, 3..=10),
            random.word(ENGLISH_LETTERS, 3..=10)
        ),
        1 => format!(" {}", ip_address(&mut random)),
        _ => String::new(),
    };
    Ok(english()?.lines().map(|line| format!("{line}{}\n", address())).collect())
}

/// A web server's access log.
pub fn log() -> Result<String> {
    Ok(lines(|random| {
        let user = if random.percent(30) { random.word(ENGLISH_LETTERS, 3..=8) } else { "-".into() };
        let clock = random.joined(3..=3, ":", |random| random.number(10..=23).to_string());
        let path = random.joined(1..=4, "/", |random| random.word(ENGLISH_LETTERS, 2..=10));
        format!(
            "{} - {user} [{}/Dec/2026:{clock} +0000] \"{} /{path} HTTP/1.1\" {} {}",
            ip_address(random),
            random.number(10..=28),
            random.pick(&["GET", "GET", "GET", "POST", "DELETE"]),
            random.pick(&[200, 200, 304, 404, 500]),
            random.number(0..=99_999),
        )
    }))
}
