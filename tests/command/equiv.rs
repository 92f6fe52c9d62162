use crate::{finish, run, spawn};

#[test]
fn equivalent_patterns_exit_0() {
    assert_eq!(run(&["equiv", "(a*b*)*", "[ab]*"]).success(), "equivalent\n");
    run(&["equiv", "--textbook", "(ε+1)(01)*(ε+0)", "(01)*+(10)*+0(10)*+1(01)*"]).success();
}

#[test]
fn a_difference_exits_1_with_a_shortest_counterexample() {
    let output = run(&["equiv", "--textbook", "(ε+1)(01)*(ε+0)", "(ε+1)(01)*(ε+1)"]);
    assert_eq!(output.code, Some(1));
    assert_eq!(output.stdout, "not equivalent: \"0\" matches the first but not the second\n");
    assert_eq!(
        run(&["equiv", "a+", "a*"]).stdout,
        "not equivalent: \"\" matches the second but not the first\n"
    );
}

#[test]
fn both_patterns_share_one_alphabet() {
    run(&["equiv", "--textbook", "Σ*1Σ*", "0*1(0+1)*"]).success();
    assert_eq!(run(&["equiv", "--textbook", "--alphabet=012", "Σ*1Σ*", "0*1(0+1)*"]).code, Some(1));
}

#[test]
fn an_error_says_which_pattern_is_at_fault() {
    run(&["equiv", "a", "("]).assert_error("second pattern");
}

#[test]
fn a_closed_pipe_does_not_change_the_answer() {
    let mut child = spawn(&["equiv", "💩{3000}", "💩{3001}"]);
    drop(child.stdout.take());
    assert_eq!(finish(child, b"").code, Some(1));
}
