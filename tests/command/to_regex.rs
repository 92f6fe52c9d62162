use crate::{assert_equivalent, run, run_on, section};

const DFA: &str = "0 1\n->q1 q2 q3\n*q2 q1 q3\n*q3 q2 q2\n";

#[test]
fn both_methods_print_only_the_expression() {
    for method in ["eliminate", "kleene"] {
        let found = run_on(&["to-regex", "--textbook", "--method", method, "--file", "-"], DFA).success();
        assert_eq!(found.lines().count(), 1);
        assert_equivalent(&found, "0*1((0+1)0*1)*(ε+(0+1)(00)*)+0(00)*");

        let pattern = r"-?[0-9]+(\.[0-9]+)?";
        let found = run(&["to-regex", "--method", method, "--", pattern]).success();
        run(&["equiv", "--", found.trim_end(), pattern]).success();
    }
}

#[test]
fn steps_show_the_table_of_the_recurrence() {
    let report = run_on(&["to-regex", "--textbook", "--method=kleene", "--steps", "--file=-"], DFA).success();
    let expected = [
        ["q1,q1", "ε", "ε", "(00)*"],
        ["q1,q2", "0", "0", "0(00)*"],
        ["q1,q3", "1", "1", "0*1"],
        ["q2,q1", "0", "0", "0(00)*"],
        ["q2,q2", "ε", "ε+00", "(00)*"],
        ["q2,q3", "1", "1+01", "0*1"],
        ["q3,q1", "∅", "∅", "(0+1)(00)*0"],
        ["q3,q2", "0+1", "0+1", "(0+1)(00)*"],
        ["q3,q3", "ε", "ε", "ε+(0+1)0*1"],
    ];
    let rows = section(&report, "r(i,j,k)");
    assert_eq!((&*rows[0], rows.len()), ("i,j k=0 k=1 k=2 k=3", 10));
    for (row, [pair, entries @ ..]) in rows[1..].iter().zip(expected) {
        let cells: Vec<_> = row.split(' ').collect();
        assert_eq!(cells[0], pair);
        cells[1..].iter().zip(entries).for_each(|(cell, entry)| assert_equivalent(cell, entry));
    }
}

#[test]
fn steps_show_each_removal_and_end_with_the_expression() {
    let report = run_on(&["to-regex", "--steps", "--file=-"], DFA).success();
    for state in ["q1", "q2", "q3"] {
        assert!(section(&report, &format!("Remove {state}")).len() > 1, "{report}");
    }
    assert!(report.ends_with(&run_on(&["to-regex", "--file=-"], DFA).success()));
}

#[test]
fn too_many_states_are_refused() {
    run(&["to-regex", "--method=kleene", "a{100}"]).assert_error("limit");
}
