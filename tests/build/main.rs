//! Writes seeded patterns and grammars as real macro calls, so that the tests run generated code.

#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../src/around.rs"]
mod around;
mod conformance;
mod derive;
#[path = "../src/explorer.rs"]
mod explorer;
mod families;
mod field_patterns;
mod formulas;
#[path = "../src/grammar.rs"]
mod grammar;
mod grammars;
#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../src/input.rs"]
mod input;
#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../src/lexer_oracle.rs"]
mod lexer_oracle;
mod logos;
mod look_around;
mod parsers;
#[path = "../src/pattern.rs"]
mod pattern;
#[path = "../src/search_pattern.rs"]
mod search_pattern;
mod searches;

use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs};

use fastrand::Rng;
use pattern::{Alphabet, random_pattern};

const SEED: u64 = 0x5EED;
const RANDOM_PATTERNS: [(Alphabet, usize); 2] = [(Alphabet::Unicode, 160), (Alphabet::Bytes, 60)];

fn main() {
    println!("cargo::rerun-if-changed=build");
    println!("cargo::rerun-if-changed=src");
    let mut rng = Rng::with_seed(SEED);
    let mut random = Vec::new();
    for (alphabet, count) in RANDOM_PATTERNS {
        random.extend((0..count).map(|_| (random_pattern(&mut rng, alphabet), alphabet)));
    }
    write_cases("random_cases.rs", &random);
    write_cases("shaped_cases.rs", &families::patterns(&mut rng));
    write("formulas.rs", &formulas::cases(&mut rng));
    write("look_around.rs", &look_around::patterns());
    write("atomic_lexers.rs", &look_around::atomic_lexers());
    write("look_around_lexers.rs", &look_around::lexers());
    write("conformance.rs", &conformance::suite());
    write("random_searches.rs", &searches::random(&mut Rng::with_seed(SEED)));
    write("shaped_searches.rs", &searches::shaped(&mut Rng::with_seed(SEED)));
    write("parse_structs.rs", &parsers::structs(&mut Rng::with_seed(SEED)));
    write("parse_vectors.rs", &parsers::structs_with_vectors(&mut Rng::with_seed(SEED + 1)));
    write("parse_enums.rs", &parsers::enums(&mut Rng::with_seed(SEED + 2)));
    write("parse_matches.rs", &parsers::matches(&mut Rng::with_seed(SEED + 3)));
    write("parse_lexers.rs", &parsers::lexers(&mut Rng::with_seed(SEED + 4)));

    for (family, count, draw) in grammars::FAMILIES {
        let mut rng = Rng::with_seed(SEED);
        let lexers: String = (0..count).map(|_| derive::case(&draw(&mut rng), &mut rng)).collect();
        write(&format!("{family}_lexers.rs"), &format!("&[\n{lexers}]\n"));
    }
    for (family, alphabet, count) in logos::FAMILIES {
        let mut rng = Rng::with_seed(SEED);
        let lexers: String = (0..count).map(|_| logos::case(&mut rng, alphabet)).collect();
        write(&format!("logos_{family}_lexers.rs"), &format!("&[\n{lexers}]\n"));
    }
}

/// Writes a slice expression of `case!` calls; the including test defines that macro.
fn write_cases(file: &str, patterns: &[(String, Alphabet)]) {
    let mut code = String::from("&[\n");
    for (pattern, alphabet) in patterns {
        let options = match alphabet {
            Alphabet::Unicode => "",
            Alphabet::Bytes => ", bytes",
        };
        writeln!(code, "    case!({pattern:?}{options}),").unwrap();
    }
    code.push_str("]\n");
    write(file, &code);
}

fn write(file: &str, code: &str) {
    let directory = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR"));
    fs::write(directory.join(file), code).expect("OUT_DIR is writable");
}
