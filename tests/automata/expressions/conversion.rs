//! State elimination and Kleene's recurrence.

use super::*;

fn both_ways(nfa: &Nfa) -> [Expression; 2] {
    [nfa.eliminate_states().unwrap().expression().clone(), nfa.kleene().unwrap().expression().clone()]
}

#[test]
fn the_bounce_filter_comes_out_as_in_the_textbook() {
    let (nfa, _) = binary_automaton(&[[0, 1], [0, 2], [3, 2], [0, 2]], &[2, 3]);
    let expected = "(0+10)*11(1+01+00(0+10)*11)*(ε+0)";
    let [eliminated, by_table] = both_ways(&nfa);
    assert_same_language(&eliminated, &textbook(expected));
    assert_same_language(&by_table, &textbook(expected));
    assert!(in_textbook(&eliminated).len() <= expected.len(), "{}", in_textbook(&eliminated));
}

#[test]
fn familiar_languages_come_back_as_they_were_written() {
    for pattern in [
        "[ab]*abb",
        "[ab]*a",
        "0*1*2*",
        "a|bc*",
        "a{3,300}",
        "[0-9]{4}-[a-z]{1,40}",
        r"[A-Z_a-z]\w*",
        r"\d+(\.\d+)?",
        r#""[^"]*""#,
    ] {
        let found = dfa(&rust(pattern)).to_nfa().eliminate_states().unwrap();
        assert_eq!(in_rust(found.expression()), pattern);
    }
}

#[test]
fn every_entry_of_kleenes_table() {
    let (nfa, states) = binary_automaton(&[[1, 2], [0, 2], [1, 1]], &[1, 2]);
    let rows = [
        "ε ε (00)*",
        "0 0 0(00)*",
        "1 1 0*1",
        "0 0 0(00)*",
        "ε ε+00 (00)*",
        "1 1+01 0*1",
        "∅ ∅ (0+1)(00)*0",
        "0+1 0+1 (0+1)(00)*",
        "ε ε ε+(0+1)0*1",
    ];
    let table = nfa.kleene().unwrap();
    for (index, row) in rows.iter().enumerate() {
        for (k, expected) in row.split(' ').enumerate() {
            assert_same_language(
                table.entry(states[index / 3], states[index % 3], k).unwrap(),
                &textbook(expected),
            );
        }
    }
    assert!(table.entry(states[0], states[0], 4).is_none());
    for found in both_ways(&nfa) {
        assert_same_language(&found, &textbook("0*1((0+1)0*1)*(ε+(0+1)(00)*)+0(00)*"));
    }
}

#[test]
fn the_steps_remove_each_useful_state_and_end_in_the_result() {
    let (nfa, states) = binary_automaton(&[[0, 1], [2, 0], [2, 2], [0, 1]], &[1]);
    let found = nfa.eliminate_states().unwrap();
    let mut removed: Vec<_> = found.steps().iter().map(|step| step.removed).collect();
    removed.sort();
    assert_eq!(removed, states[..2], "q2 is dead and q3 is never reached");
    assert_eq!(found.initial_edges().len(), 5);
    let [last] = &found.steps()[1].edges[..] else { panic!("more than one edge is left") };
    assert_eq!((last.from, last.to), (None, None));
    assert_eq!(in_rust(&last.label), in_rust(found.expression()));
}

#[test]
fn automata_that_accept_nothing_give_the_empty_set() {
    for nfa in [Nfa::new(), binary_automaton(&[[0, 0]], &[]).0, binary_automaton(&[[0, 0], [0, 1]], &[1]).0] {
        assert_eq!(both_ways(&nfa).each_ref().map(in_textbook), ["∅", "∅"]);
    }
}

#[test]
fn the_regex_crate_reads_the_results_as_the_moves_say() {
    let rng = &mut Rng::with_seed(1);
    for round in 0..120 {
        let moves = random_moves(rng, 1 + round % 6);
        let accepting: Vec<_> = (0..moves.len()).filter(|_| rng.bool()).collect();
        for found in both_ways(&binary_automaton(&moves, &accepting).0) {
            let regex = oracle(&in_rust(&found));
            for number in 1..256_u32 {
                let input = &format!("{number:b}")[1..];
                let end = input.bytes().fold(0, |state, bit| moves[state][usize::from(bit - b'0')]);
                assert_eq!(
                    regex.is_match(input),
                    accepting.contains(&end),
                    "{regex} on {input:?}, {moves:?}"
                );
            }
        }
    }
}

#[test]
fn epsilon_edges_are_followed() {
    let rng = &mut Rng::with_seed(2);
    for _ in 0..100 {
        let expression = textbook(&random_textbook(rng, 2));
        for found in both_ways(&expression.thompson().unwrap()) {
            assert_same_language(&found, &expression);
        }
    }
}
