//! The direct construction and the way by an NFA.

use regex_dfa::automata::{Automaton, Expression, Nfa};
use regex_dfa_tests::{Alphabet, InputGenerator, Oracle, Rng, random_pattern};

fn thompson(pattern: &str) -> Nfa {
    Expression::textbook(pattern, None).unwrap().thompson().unwrap()
}

fn assert_language(nfa: &Nfa, pattern: &str) {
    let expected = Expression::parse(pattern).unwrap().minimal_dfa().unwrap();
    assert_eq!(nfa.determinize().unwrap().counterexample(&expected).unwrap(), None, "{pattern}");
}

/// Each state as `name{members}`, its moves on `a` and `b`, and `*` if it accepts.
fn rows(dfa: &Automaton) -> Vec<String> {
    let row = |state| {
        let [a, b] = ['a', 'b'].map(|char| dfa.next(state, char).map_or("-".into(), |next| dfa.name(next)));
        let mark = if dfa.is_accepting(state) { "*" } else { "" };
        format!("{}{{{}}} {a}{b}{mark}", dfa.name(state), dfa.members(state).join(","))
    };
    dfa.states().map(row).collect()
}

#[test]
fn followpos_follows_the_pattern_as_written() {
    let direct = Expression::parse("(a|b)*abb").unwrap().followpos().unwrap();
    assert_eq!(direct.table(), [&[1, 2, 3][..], &[1, 2, 3], &[4], &[5], &[6], &[]]);
    assert_eq!(
        rows(&direct.dfa().unwrap()),
        ["A{1,2,3} BA", "B{1,2,3,4} BC", "C{1,2,3,5} BD", "D{1,2,3,6} BA*"]
    );
    let star = direct.nodes().iter().find(|node| node.label == "*").unwrap();
    assert_eq!((star.nullable, &star.firstpos[..], &star.lastpos[..]), (true, &[1, 2][..], &[1, 2][..]));
    let root = direct.nodes().last().unwrap();
    assert_eq!((root.nullable, &root.firstpos[..], &root.lastpos[..]), (false, &[1, 2, 3][..], &[6][..]));

    let shorter = Expression::parse("(a|b)*a").unwrap().followpos().unwrap();
    assert_eq!(rows(&shorter.dfa().unwrap()), ["A{1,2,3} BA", "B{1,2,3,4} BA*"]);
    assert_eq!(Expression::parse("ab|ac|(?i)a").unwrap().followpos().unwrap().table().len(), 6);
}

#[test]
fn minimisation_says_what_it_merged() {
    let dfa = Expression::parse("ab|bb").unwrap().followpos().unwrap().dfa().unwrap();
    assert_eq!(rows(&dfa.minimize().unwrap()), ["A{A} BB", "B{B,C} -C", "C{D} --*"]);
}

#[test]
fn thompson_has_the_textbook_shape() {
    let nfa = thompson("a+bc*");
    assert_eq!(nfa.states().len(), 10);
    let accepting: Vec<_> = nfa.states().filter(|&state| nfa.is_accepting(state)).collect();
    assert_eq!(accepting.len(), 1);
    assert!(nfa.edges().all(|(from, _, to)| from != accepting[0] && Some(to) != nfa.start()));

    let without = nfa.without_epsilon().unwrap();
    assert_eq!(without.states().len(), 4);
    assert!(without.edges().all(|(_, label, _)| label.is_some()));
    assert_language(&without, "a|bc*");
}

#[test]
fn an_nfa_can_be_built_by_hand() {
    let mut nfa = Nfa::new();
    let states = ["q0", "q1", "q2"].map(|name| nfa.add_state(name));
    for (state, symbol) in states.into_iter().zip(['0', '1', '2']) {
        nfa.add_edge(state, symbol, state).unwrap();
    }
    nfa.add_epsilon(states[0], states[1]).unwrap();
    nfa.add_epsilon(states[1], states[2]).unwrap();
    nfa.set_accepting(states[2]).unwrap();
    assert_eq!(nfa.epsilon_closure([states[1]]), states[1..]);
    assert_language(&nfa, "0*1*2*");
    assert!(Nfa::new().set_start(states[0]).is_err());
}

#[test]
fn nfas_combine_by_epsilon_edges() {
    let (left, right) = (thompson("a*b"), thompson("c+ε"));
    assert_language(&left.union(&right), "a*b|c|");
    assert_language(&left.concat(&right), "a*bc?");
    assert_language(&left.without_epsilon().unwrap().star(), "(a*b)*");
    assert_language(&Nfa::new().star().concat(&left).union(&left.concat(&Nfa::new())), "a*b");
}

#[test]
fn both_routes_give_the_same_minimal_dfa() {
    let (mut rng, mut compared) = (Rng::with_seed(5), 0);
    for _ in 0..200 {
        let pattern = random_pattern(&mut rng, Alphabet::Unicode);
        let expression = Expression::parse(&pattern).unwrap();
        let direct = expression.followpos().unwrap().dfa().unwrap().minimize().unwrap();
        let oracle = Oracle::new(&pattern, Alphabet::Unicode);
        for input in InputGenerator::new(&pattern, Alphabet::Unicode).inputs(&mut rng, 10) {
            if let Ok(text) = std::str::from_utf8(&input) {
                assert_eq!(direct.accepts(text), oracle.matches(&input), "{pattern} on {text:?}");
            }
        }
        let nfa = match expression.thompson() {
            Err(error) if error.to_string().starts_with("an NFA has no edge for an assertion") => continue,
            other => other.unwrap(),
        };
        for nfa in [nfa.without_epsilon().unwrap(), nfa] {
            assert_eq!(nfa.determinize().unwrap().minimize().unwrap().to_nfa(), direct.to_nfa(), "{pattern}");
        }
        compared += 1;
    }
    assert!(compared > 80, "only {compared} patterns had an NFA");
}

#[test]
fn what_blows_up_is_refused() {
    let exponential = Expression::parse("(a|b)*a(a|b){40}").unwrap();
    assert!(exponential.thompson().unwrap().determinize().unwrap_err().is_over_limit());
    assert!(Expression::parse("(a?){5000}").unwrap().followpos().unwrap_err().is_over_limit());
    let cycle = |length: u32| Expression::parse(&format!("(a{{{length}}})*")).unwrap().minimal_dfa().unwrap();
    assert!(cycle(101).intersection(&cycle(103)).unwrap_err().is_over_limit());
    assert!(thompson("(a+ε)^{3000}").without_epsilon().unwrap_err().is_over_limit());
    assert!((0..2000).try_fold(Expression::epsilon(), |inner, _| inner.star()).unwrap_err().is_over_limit());
}

#[test]
fn text_in_pictures_stays_text() {
    let mut nfa = Nfa::new();
    let state = nfa.add_state("\"];<b>\n&lt;");
    nfa.add_edge(state, '\\', state).unwrap();
    let (dot, mermaid) = (nfa.picture().to_dot(), nfa.picture().to_mermaid());
    assert!(dot.contains(r#"label="\"];<b>\\n&amp;lt;""#) && dot.contains(r#"label="\\\\""#), "{dot}");
    assert!(mermaid.contains(r##"n0(("#34;#93;#59;#60;b#62;#92;n#38;lt#59;"))"##), "{mermaid}");

    let dfa = Expression::parse(r#"\w[^"][a-fx]"#).unwrap().minimal_dfa().unwrap();
    assert_eq!(
        dfa.edges().map(|(_, label, _)| label.to_string()).collect::<Vec<_>>(),
        [r"\w", r#"[^"]"#, "[a-fx]"]
    );
}
