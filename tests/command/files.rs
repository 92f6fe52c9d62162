use crate::{Run, assert_equivalent, run, run_on, saved_forms};

const BOUNCE_FILTER: &str = "(0+10)*11(1+01+00(0+10)*11)*(ε+0)";
const TABLE: &str = "state,0,1\n->a,a,b\nb,a,c\n*c,d,c\n*d,a,c\n";

const JFLAP: &str = r#"<?xml version="1.0" encoding="UTF-8" standalone="no"?><!--A comment.--><structure>&#13;
<type>fa</type>
<automaton>
<state id="0" name="p"><x>1.0</x><y>2.0</y><initial/></state>
<state id="1" name="q"><final/></state>
<transition><from>0</from><to>0</to><read>ab</read></transition>
<transition><from>0</from><to>1</to><read/></transition>
<transition><from>1</from><to>1</to><read>[0-2]</read></transition>
</automaton>
</structure>
"#;

fn convert(file: impl AsRef<[u8]>) -> Run {
    run_on(&["to-regex", "--textbook", "--file", "-"], file)
}

#[test]
fn every_form_of_a_table_gives_the_same_expression() {
    let expected = convert(TABLE).success();
    assert_equivalent(&expected, BOUNCE_FILTER);
    let layouts = [
        TABLE.replace(',', ";"),
        TABLE.replace(',', "\t").replace("state", ""),
        TABLE.replace(',', " , ").replace("->", "→ "),
        TABLE.replace('\n', ",,\n\n,,,,\n"),
        format!("```csv\n{TABLE}# two states accept\n```\n"),
        format!("Bounce filter\n\n{TABLE}"),
        format!("Table 1, corrected,\n{TABLE}"),
        TABLE.replace("->a,a,b", r#""->a","a","b""#),
        ",δ,0,1\n->,a,a,b\n,b,a,c\n*,c,d,c\n*,d,a,c".into(),
        "The bounce filter\n      0  1\n-> a  a  b\n   b  a  c\n * c  d  c\n * d  a  c".into(),
        "| δ | 0 | 1 |\n|---|---|---|\n| →a | a | b |\n| b | a | c |\n| *c | d | c |\n| *d | a | c |".into(),
    ];
    for file in layouts.map(Vec::from).into_iter().chain(saved_forms(TABLE)) {
        assert_eq!(convert(&file).stdout, expected, "{}", String::from_utf8_lossy(&file));
    }
}

#[test]
fn tables_hold_sets_ranges_and_epsilon_moves() {
    for (table, language) in [
        (",0,1,2,ε\n->q0,q0,,,q1\nq1,-,q1,∅,q2\n*q2,{},,q2,", "0*1*2*"),
        (",0,1\n->p,p,{p,q}\n*q,,", "(0+1)*1"),
        (",0,1\n->p,p,\"p,q\"\n*q,,", "(0+1)*1"),
        ("0 1\n->p {p} { p, q }\n*q - -", "(0+1)*1"),
        ("a-c\n*->{p} {p, q}\n{p,q} {p}", "((a+b+c)(a+b+c))*"),
        (",0,1\n1,1,0\n->*0,0,1", "(0+10*1)*"),
    ] {
        assert_equivalent(&convert(table).success(), language);
    }
}

#[test]
fn a_faulty_table_names_the_line_and_the_cause() {
    for (table, cause) in [
        (String::new(), "empty"),
        (TABLE.replace("->", ""), "no start state"),
        (TABLE.replace("state,0,1\n", ""), "line 1: no header"),
        (TABLE.replace("*d", "->d"), "line 5: a second start"),
        (TABLE.replace("*d", "b"), "line 5: state `b` has a row already"),
        (TABLE.replace("d,c", "e,c"), "line 4: state `e` has no row"),
        (TABLE.replace("b,a,c", "b,a"), "line 3: expected a state and 2"),
        (TABLE.replace("b,a,c", "b,a,c,d"), "line 3: expected a state and 2"),
        ("state,00,1\nb,a,b\n->*a,a,a".into(), "line 1: the heading `00`"),
        ("a\n".repeat(600_000), "1 MiB"),
    ] {
        convert(table).assert_error(cause);
    }
}

#[test]
fn jflap_files_hold_strings_ranges_and_epsilon_moves() {
    for file in saved_forms(JFLAP) {
        assert_equivalent(&convert(file).success(), "(ab)*(0+1+2)*");
    }
}

#[test]
fn a_faulty_jflap_file_names_the_line_and_the_cause() {
    for (file, cause) in [
        (JFLAP.replace(">fa<", ">pda<"), "line 2: the type is `pda`"),
        (JFLAP.replace("<initial/>", ""), "line 3: no state is initial"),
        (format!("\n\n{}", JFLAP.replace("<initial/>", "")), "line 5: no state is initial"),
        (format!("\n\n{}", JFLAP.replace(">ab<", ">a,b<")), "line 8: JFLAP reads"),
        ("<structure><type>fa</type></structure>".into(), "no states"),
        (JFLAP.replace("<final/>", "<initial/>"), "line 5: a second initial"),
        (JFLAP.replace("<to>0", "<to>9"), "line 6: no state has the id `9`"),
        (JFLAP.replace(">ab<", ">a,b<"), "line 6: JFLAP reads the label `a,b` as one string"),
        (JFLAP.replace("</structure>\n", ""), "line 9: malformed XML"),
        (format!("<structure>{}", "<a b='/>'><!--</a>-->".repeat(40_000)), "nest over 32"),
    ] {
        convert(file).assert_error(cause);
    }
}

#[test]
fn a_jflap_label_that_only_looks_like_a_class_is_refused() {
    let classes = ["[a-zA-Z]", "[abc]", "[0-9a-f]", "[^a]", "[a]", "[z-a]", "[a,b]", r"[\]a]", "[α-ωa]"];
    for label in classes.into_iter().chain([" [a-z]", "[01]+", "[0-9][0-9]", "x[0-9]", "[a-z],_"]) {
        let refusal = convert(JFLAP.replace(">ab<", &format!(">{label}<")));
        assert!(refusal.stderr.contains("its own transition"), "{label}: {}", refusal.stderr);
        refusal
            .assert_error(&format!("line 6: JFLAP reads the label `{label}` as one string, not as a class"));
    }
}

#[test]
fn other_jflap_labels_with_brackets_are_strings() {
    for label in ["[", "]", "[]", "][", "[[]]", "[][]", "[a", "a]", "a[i]", ","] {
        let file = JFLAP.replace(">ab<", &format!(">{label}<"));
        let found = run_on(&["to-regex", "--file", "-"], file).success();
        let expected = format!("({})*[0-2]*", label.replace('[', r"\[").replace(']', r"\]"));
        run(&["equiv", found.trim_end(), &expected]).success();
    }
}
