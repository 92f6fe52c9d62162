//! The construction's stages against the textbook and against a naive minimiser.

use alloc::vec::Vec;
use alloc::{format, vec};

use fastrand::Rng;
use regex_dfa_tables::context::Kind;

use super::subset::Item;
use super::*;

fn budget() -> Budget {
    Budget::new(Limits::default())
}

/// `(a|b)*` and then `tail`, with each letter a leaf of its own.
fn any_then(tail: &str) -> Positions {
    let letter = |letter: char| Expr::Set(SymbolSet::single(letter.into()));
    let any = Expr::Union(vec![letter('a'), letter('b')]).at_least(0);
    let mut positions = Positions::new(Symbols::Chars);
    let expr = Expr::Concat([any].into_iter().chain(tail.chars().map(letter)).collect());
    positions.add_rule(&expr, Choice::Any, &mut budget()).unwrap();
    positions
}

fn numbered(positions: impl Iterator<Item = u32>) -> Vec<u32> {
    let mut numbers: Vec<_> = positions.map(|position| position + 1).collect();
    numbers.sort_unstable();
    numbers
}

/// Checks followpos, and each state's positions, moves on `a` and `b`, and whether it accepts.
fn check_direct(tail: &str, followpos: &[&[u32]], states: &[(&[u32], &str, bool)]) {
    let positions = any_then(tail);
    let found: Vec<_> =
        positions.follow.iter().map(|edges| numbered(edges.iter().map(|edge| edge.to.0))).collect();
    assert_eq!(found, followpos);

    let subsets = subset::determinize(&positions, &[Start::first_rule(Kind::Edge)], &mut budget()).unwrap();
    let automaton = &subsets.automaton;
    assert_eq!(automaton.states().count(), states.len());
    for (state, &(members, moves, accepts)) in automaton.states().zip(states) {
        assert_eq!(
            numbered(subsets.states.get(state.index()).iter().map(|&item| Item(item).position().0)),
            members
        );
        let target = |letter: u8| {
            char::from(b'@' + automaton.step(state, automaton.alphabet.class_of(letter.into())).0 as u8)
        };
        assert_eq!(format!("{}{}", target(b'a'), target(b'b')), moves);
        assert_eq!(automaton.accepts(state), accepts);
    }
}

#[test]
fn direct_construction_matches_the_textbook() {
    check_direct(
        "abb",
        &[&[1, 2, 3], &[1, 2, 3], &[4], &[5], &[6], &[]],
        &[
            (&[1, 2, 3], "BA", false),
            (&[1, 2, 3, 4], "BC", false),
            (&[1, 2, 3, 5], "BD", false),
            (&[1, 2, 3, 6], "BA", true),
        ],
    );
    check_direct(
        "a",
        &[&[1, 2, 3], &[1, 2, 3], &[4], &[]],
        &[(&[1, 2, 3], "BA", false), (&[1, 2, 3, 4], "BA", true)],
    );
}

/// Marks pairs of states as different until nothing changes.
fn naive_differences(automaton: &Automaton) -> Vec<Vec<bool>> {
    let labels = &automaton.labels;
    let mut differ: Vec<Vec<bool>> = labels.iter().map(|a| labels.iter().map(|b| a != b).collect()).collect();
    loop {
        let before = differ.clone();
        for (a, row) in differ.iter_mut().enumerate() {
            for (b, differs) in row.iter_mut().enumerate() {
                let mut moves = automaton.row(StateId(a as u32)).iter().zip(automaton.row(StateId(b as u32)));
                *differs |= moves.any(|(a, b)| before[a.index()][b.index()]);
            }
        }
        if differ == before {
            return differ;
        }
    }
}

#[test]
fn hopcroft_agrees_with_a_naive_minimiser() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..1500 {
        let (states, classes, labels) = (rng.u32(1..20), rng.u32(1..4), rng.u32(2..4));
        let mut random = |count: u32, below: u32, first: u32| -> Vec<u32> {
            (0..count)
                .map(|index| if index < first || rng.u8(..3) == 0 { 0 } else { rng.u32(..below) })
                .collect()
        };
        let automaton = Automaton {
            alphabet: Alphabet::of_bytes((0..classes).map(|class| (class, ClassId(class))).collect()),
            next: random(states * classes, states, classes).into_iter().map(StateId).collect(),
            labels: random(states, labels, 1).into_iter().map(Label).collect(),
            starts: vec![StateId(states - 1)],
        };
        let blocks = minimize::blocks(&automaton, &mut budget()).unwrap();
        let differences: Vec<Vec<bool>> =
            blocks.iter().map(|a| blocks.iter().map(|b| a != b).collect()).collect();
        assert_eq!(differences, naive_differences(&automaton), "{automaton:?}");
    }
}
