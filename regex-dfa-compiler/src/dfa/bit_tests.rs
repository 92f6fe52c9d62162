//! Bit-parallel programs against the DFA, on every short input. Far more patterns can be tried here than compiled.

use alloc::format;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use fastrand::Rng;

use super::byte_view::ByteView;
use super::{BitProgram, Mask, Operation};
use crate::construction::{Options, compile};

const LETTERS: &[u8; 4] = b"ab,;";
const LONGEST: u32 = 6;

fn pick(rng: &mut Rng, choices: &[&'static str]) -> &'static str {
    choices[rng.usize(..choices.len())]
}

/// Uses `field` often, as a format does.
fn random_pattern(rng: &mut Rng, depth: u32, field: &str) -> String {
    let parts = (0..rng.usize(1..=3)).map(|_| {
        let atom = match rng.u8(..8) {
            0 if depth > 0 => format!("({})", random_pattern(rng, depth - 1, field)),
            1 if depth > 0 => {
                format!("({}|{})", random_pattern(rng, depth - 1, field), random_pattern(rng, 0, field))
            }
            2 => format!("(,{field})"),
            3 => format!("({field}[,;])"),
            _ => pick(rng, &["a", "b", ",", ";", "[ab]", "[ab,]", "[,;]", "[^,]", "[^ab]"]).into(),
        };
        atom + pick(rng, &["", "", "", "*", "+", "+", "?", "{2}", "{1,4}", "{2,}"])
    });
    parts.collect()
}

/// Runs `program` by the definitions of its operations, with every unspecified offset set.
fn accepts(program: &BitProgram, input: &[u8]) -> bool {
    let run = |from: u64, class: u64| (0..LONGEST).fold(from, |reached, _| reached | (reached & class) << 1);
    let (mut masks, mut index) = (vec![0; program.operations.len()], 0);
    while let Some(operation) = program.operations.get(index) {
        let of = |mask: Mask| masks[mask.0];
        masks[index] = match *operation {
            Operation::Start => 1,
            Operation::Class(ref set) => {
                input.iter().rev().fold(0, |mask, &byte| mask << 1 | u64::from(set.has(byte)))
            }
            Operation::And(a, b) => of(a) & of(b),
            Operation::Or(a, b) => of(a) | of(b),
            Operation::Without(a, b) => of(a) & !of(b),
            Operation::Advance(offsets, distance) => of(offsets) << distance,
            Operation::Run(from, class) => run(of(from), of(class)),
            Operation::Pass(from, class) => {
                assert_eq!(of(from) & !of(class) & of(class) << 1, 0, "a pass starts just after its class");
                run(of(from), of(class)) | of(class)
            }
            Operation::StepAndPass(firsts, class) => run(of(firsts) << 1, of(class)) | of(class) | of(firsts),
            Operation::Loop(entries) => of(entries),
            Operation::Until(open, ends, starts) if of(ends) & of(starts) & !of(open) != 0 => {
                masks[open.0] |= masks[ends.0] & masks[starts.0];
                index = open.0 + 1;
                continue;
            }
            Operation::Until(_, ends, _) => of(ends),
        };
        index += 1;
    }
    masks[program.result.0] >> input.len() & 1 == 1
}

#[test]
fn programs_agree_with_the_dfa() {
    let inputs: Vec<Vec<u8>> = (0..=LONGEST)
        .flat_map(|len| {
            (0..4_usize.pow(len)).map(move |code| (0..len).map(|at| LETTERS[code >> (2 * at) & 3]).collect())
        })
        .collect();
    let (mut rng, mut passes, mut skips) = (Rng::with_seed(1), 0, 0);
    for _ in 0..300 {
        let field = pick(&mut rng, &["(a|b[ab]*)", "[ab]{1,3}", "(a+|ba)", "(a|a,b)", "[ab]+"]);
        let pattern = random_pattern(&mut rng, 2, field);
        let Ok(compiled) = compile(&pattern, &Options::default()) else { continue };
        let Some(view) = ByteView::new(&compiled.automaton) else { continue };
        let Some(program) = BitProgram::new(&compiled, &view) else { continue };
        let after =
            |input: &[u8]| input.iter().fold(view.automaton.start(), |state, &byte| view.step(state, byte));
        for input in &inputs {
            let expected = view.automaton.accepts(after(input));
            assert_eq!(accepts(&program, input), expected, "{pattern} on {}", input.escape_ascii());
        }
        passes += usize::from(program.operations.iter().any(|step| matches!(step, Operation::Pass(..))));

        let Some((_, set)) = program.skipped else { continue };
        let members: Vec<u8> = LETTERS.iter().copied().filter(|&letter| set.has(letter)).collect();
        for start in inputs.iter().take(85) {
            let [first, middle, last]: [Vec<u8>; 3] = [64, rng.usize(..9), 64]
                .map(|len| (0..len).filter_map(|_| rng.choice(&members)).copied().collect());
            assert_eq!(
                after(&[start, &first[..], &middle, &last].concat()),
                after(&[start, &first[..], &last].concat()),
                "{pattern}"
            );
        }
        skips += 1;
    }
    assert!(passes > 60 && skips > 20, "{passes} passes, {skips} skips");
}
