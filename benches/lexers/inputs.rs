//! Seeded texts for the grammars, too long and varied for a branch predictor to learn.

use crate::harness::random::Random;

const BYTES: usize = 1 << 20;
pub const LOWER: &str = "abcdefghijklmnopqrstuvwxyz";
const DIGITS: &str = "0123456789";

pub fn fill(mut part: impl FnMut(&mut Random) -> String) -> String {
    let (mut random, mut text) = (Random::default(), String::new());
    while text.len() < BYTES {
        text += &part(&mut random);
    }
    text
}

pub fn pick_word(random: &mut Random, words: &'static str) -> &'static str {
    random.pick(&words.split_whitespace().collect::<Vec<_>>())
}

pub fn name(random: &mut Random) -> String {
    random.joined(1..=2, "_", |random| random.word(LOWER, 2..=8))
}

#[derive(Clone, Copy)]
pub enum Layout {
    Pretty,
    Minified,
}

/// A sequence of records, as a web service would send them.
pub fn json(layout: Layout) -> String {
    fill(|random| json_object(random, layout, 0) + "\n")
}

fn json_object(random: &mut Random, layout: Layout, depth: usize) -> String {
    let colon = match layout {
        Layout::Pretty => ": ",
        Layout::Minified => ":",
    };
    let member =
        |random: &mut Random| format!("\"{}\"{colon}{}", name(random), json_value(random, layout, depth + 1));
    format!("{{{}}}", json_list(random, layout, depth, member))
}

fn json_list(
    random: &mut Random,
    layout: Layout,
    depth: usize,
    item: impl Fn(&mut Random) -> String,
) -> String {
    let line = |depth| match layout {
        Layout::Pretty => format!("\n{}", "  ".repeat(depth)),
        Layout::Minified => String::new(),
    };
    random.joined(1..=9, ",", |random| line(depth + 1) + &item(random)) + &line(depth)
}

fn json_value(random: &mut Random, layout: Layout, depth: usize) -> String {
    match random.number(if depth < 5 { 0..=19 } else { 3..=19 }) {
        0..=1 => json_object(random, layout, depth),
        2 => {
            format!("[{}]", json_list(random, layout, depth, |random| json_value(random, layout, depth + 1)))
        }
        3..=5 => pick_word(random, "true false null").into(),
        6..=8 => random.word("123456789", 1..=1) + &random.word(DIGITS, 0..=8),
        9..=10 => {
            let (sign, exponent) = (random.pick(&["", "", "-"]), random.pick(&["", "", "", "e-7"]));
            format!("{sign}{}.{}{exponent}", random.number(0..=180), random.word(DIGITS, 1..=8))
        }
        11..=15 => format!("\"{}\"", name(random)),
        16..=17 => format!("\"https://example.org/{}\"", random.joined(1..=4, "/", name)),
        _ => format!("\"{}\"", random.joined(3..=25, " ", prose_word)),
    }
}

fn prose_word(random: &mut Random) -> String {
    match random.percent(5) {
        true => pick_word(random, r#"\n \" \\ \u00e9 café Größe 東京 🙂"#).into(),
        false => random.word(LOWER, 1..=9),
    }
}

/// Statements whose keywords are in upper, lower or title case.
pub fn sql() -> String {
    // `N` is a name, `V` a value, `O` an operator and `K` any keyword of the grammar.
    const SHAPES: [&str; 8] = [
        "select N , N , count ( * ) as N from N where N O V and N is not null group by N order by N desc",
        "select distinct N from N left outer join N on N O N where N between V and V limit V offset V",
        "insert into N ( N , N , N ) values ( V , V , V ) on conflict do nothing returning N",
        "update N set N = V , N = N O V where N in ( select N from N where N like V )",
        "delete from N where not exists ( select V from N where N O N ) or N O V",
        "create table N ( N integer primary key , N varchar ( V ) unique , N timestamp default V )",
        "select case when N O V then V else V end , sum ( N ) over ( partition by N ) from N",
        "K K N K K ( N , V ) K K K N K",
    ];
    let keywords = sql_keywords();
    fill(|random| {
        let cases: [fn(&str) -> String; 4] = [str::to_uppercase, str::to_uppercase, str::to_owned, |word| {
            word[..1].to_uppercase() + &word[1..]
        }];
        let case = random.pick(&cases);
        let mut statement = String::new();
        for word in random.pick(&SHAPES).split(' ') {
            if !matches!(word, "," | ")") && !statement.ends_with('(') {
                statement += if matches!(word, "from" | "where" | "values") { "\n  " } else { " " };
            }
            statement += &match word {
                "N" if random.percent(5) => format!("\"{}\"", name(random)),
                "N" => random.joined(1..=2, ".", name),
                "V" if random.percent(40) => format!("'{}'", random.joined(1..=3, " ", name)),
                "V" => random.word(DIGITS, 1..=5),
                "O" => pick_word(random, "= = <> < <= > >= + - * / ||").into(),
                "K" => case(random.pick(&keywords)),
                _ => case(word),
            };
        }
        match random.percent(10) {
            true => format!("{statement}; -- {}\n", random.joined(2..=8, " ", name)),
            false => statement + ";\n",
        }
    })
}

fn sql_keywords() -> Vec<&'static str> {
    let literals = quoted(include_str!("../grammars/sql.rs"));
    literals
        .filter(|text| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_'))
        .collect()
}

/// The string literals of a grammar's file, so that no second list of its words can drift.
fn quoted(grammar: &'static str) -> impl Iterator<Item = &'static str> {
    grammar.lines().flat_map(|line| line.split('"').skip(1).step_by(2))
}

/// Operators at random, half of them followed by a blank.
pub fn operators() -> String {
    let literals = quoted(include_str!("../grammars/operators.rs"));
    let operators: Vec<_> = literals.filter(|text| !text.contains(' ')).collect();
    fill(|random| random.pick(&operators).to_owned() + random.pick(&["", " "]))
}

/// Names in six scripts, with characters of one to three bytes.
pub fn identifiers() -> String {
    const SCRIPTS: [&str; 6] = [
        "abcdeghilmnorstuäöüßéèçñ",
        "абвгдежзиклмнопрстуфхцчшыэюя",
        "αβγδεζηθικλμνξοπρστυφχψω",
        "变量函数名称数据结果类型长度索引",
        "あいうえおかきくけこアイウエオ",
        "가나다라마바사아자차카타파하",
    ];
    fill(|random| {
        let script = random.pick(&SCRIPTS);
        let name = random.joined(1..=2, "_", |random| random.word(script, 2..=8));
        name + &random.word(DIGITS, 0..=1) + random.pick(&[" ", " ", " ", "\n"])
    })
}
