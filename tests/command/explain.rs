use crate::{run, section};

#[test]
fn the_direct_construction_follows_the_pattern_as_written() {
    let report = run(&["explain", "(a|b)*abb"]).success();
    let tree = section(&report, "Syntax tree");
    assert!(tree[1].ends_with("no {1,2,3} {6}"), "{report}");
    assert!(tree.iter().any(|node| node.ends_with("* yes {1,2} {1,2}")), "{report}");
    assert_eq!(
        section(&report, "followpos")[1..],
        ["1 a {1,2,3}", "2 b {1,2,3}", "3 a {4}", "4 b {5}", "5 b {6}", "6 # {}"]
    );
    assert_eq!(
        section(&report, "DFA"),
        ["state positions a b", "->A {1,2,3} B A", "B {1,2,3,4} B C", "C {1,2,3,5} B D", "*D {1,2,3,6} B A"]
    );
    assert!(report.contains("nothing to merge"), "{report}");
}

#[test]
fn both_notations_give_the_same_tables() {
    for arguments in [&["explain", "(a|b)*a"][..], &["explain", "--textbook", "(a+b)*a"]] {
        let report = run(arguments).success();
        assert_eq!(section(&report, "followpos")[1..], ["1 a {1,2,3}", "2 b {1,2,3}", "3 a {4}", "4 # {}"]);
        assert_eq!(section(&report, "DFA")[1..], ["->A {1,2,3} B A", "*B {1,2,3,4} B A"]);
    }
}

#[test]
fn minimisation_says_what_it_merged() {
    let report = run(&["explain", "ab|cb"]).success();
    assert_eq!(section(&report, "Minimisation"), ["merged B, C"]);
}

#[test]
fn both_routes_end_in_a_dfa_of_the_known_size() {
    for (pattern, states) in
        [("(a|b)*abb", 4), ("(a|b)+d", 3), ("0*1*2*", 3), ("(aa)*(bb)*b", 4), ("(01|0)*", 2)]
    {
        for via in ["direct", "thompson"] {
            let report = run(&["explain", "--via", via, pattern]).success();
            assert!(report.contains(&format!("Minimal DFA: {states} states")), "{report}");
        }
    }
}

#[test]
fn thompson_links_by_epsilon_edges() {
    let report = run(&["explain", "--textbook", "--via=thompson", "a+bc*"]).success();
    assert_eq!(section(&report, "Thompson NFA: 10 states").len(), 11, "{report}");
}

#[test]
fn a_pattern_that_blows_up_is_refused() {
    run(&["explain", "((a{1000}){1000}){1000}"]).assert_error("100000 positions");
}

#[test]
fn look_around_goes_straight_to_the_minimal_dfa() {
    let report = run(&["explain", "(?!aa)[ab]{2}"]).success();
    assert_eq!(section(&report, "Minimal DFA"), ["state a b", "->A B C", "B - D", "C D D", "*D - -"]);
    assert_eq!(run(&["equiv", "(?!aa)[ab]{2}", "ab|b[ab]"]).success(), "equivalent\n");
    run(&["draw", "--stage", "nfa", "a(?=b)b"]).assert_error("no step for look-around");
}
