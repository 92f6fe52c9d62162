use roxmltree::Document;

use crate::{run, run_on};

fn texts(svg: &str) -> Vec<String> {
    let document = Document::parse(svg).unwrap();
    let texts = document.descendants().filter(|node| node.has_tag_name("text"));
    texts.map(|node| node.text().unwrap_or_default().into()).collect()
}

#[test]
fn every_stage_is_drawn_in_every_format() {
    for stage in ["tree", "nfa", "dfa", "minimal"] {
        for pattern in ["(a|é)*x", "", "[a&&b]"] {
            let draw = |format| run(&["draw", "--stage", stage, "--format", format, pattern]).success();
            assert!(draw("dot").starts_with("digraph"));
            assert!(draw("mermaid").starts_with("flowchart"));
            let labels = texts(&draw("svg"));
            assert_eq!(labels.iter().any(|label| label.contains('é')), pattern.contains('é'));
        }
    }
}

#[test]
fn the_picture_in_the_readme_is_current() {
    let svg = run(&["draw", "--format=svg", "(a|b)*abb"]).success();
    // Four states and a second ring; eight moves and the start arrow.
    assert_eq!((svg.matches("<ellipse").count(), svg.matches("marker-end").count()), (5, 9));
    assert!(svg.lines().eq(include_str!("../../docs/abb.svg").lines()));
}

#[test]
fn names_and_symbols_stay_text() {
    let table = ",<,&\n->*</text><b>\u{1},</text><b>\u{1},]]>\n]]>,,";
    let labels = texts(&run_on(&["draw", "--format=svg", "--stage=nfa", "--file=-"], table).success());
    for expected in ["</text><b>\\u{1}", "]]>", "<", "&"] {
        assert!(labels.iter().any(|label| label == expected), "{labels:?}");
    }
}

/// Two states, and one transition that reads the XML text `label`.
fn jflap(label: &str, start_mark: &str) -> String {
    format!(
        r#"<structure><type>fa</type><state id="0" name="p">{start_mark}</state><state id="1" name="q"/>
        <transition><from>0</from><to>1</to><read>{label}</read></transition></structure>"#
    )
}

/// The file's pictures in DOT, Mermaid and SVG, which must have two states and one edge.
#[track_caller]
fn pictures_of_one_edge(file: &str, has_start: bool) -> [String; 3] {
    let draw = |format| run_on(&["draw", "--stage=nfa", "--file=-", "--format", format], file).success();
    let [dot, mermaid, svg] = ["dot", "mermaid", "svg"].map(draw);
    for (picture, state, arrow) in
        [(&dot, "circle", " -> "), (&mermaid, "((", "-->"), (&svg, "<ellipse", "marker-end")]
    {
        let counts = (picture.matches(state).count(), picture.matches(arrow).count());
        assert_eq!(counts, (2, 1 + usize::from(has_start)), "{picture}");
    }
    [dot, mermaid, svg]
}

#[test]
fn a_jflap_file_is_drawn_as_it_stands() {
    for (written, in_dot, in_mermaid, in_svg) in [
        ("abc", "abc", "abc", "abc"),
        ("a,b", "a,b", "a,b", "a,b"),
        ("a, b", "a,␣b", "a,␣b", "a,␣b"),
        ("[a-zA-Z]", "[a-zA-Z]", "#91;a#45;zA#45;Z#93;", "[a-zA-Z]"),
        ("[0-1]", "[0-1]", "#91;0#45;1#93;", "[0-1]"),
        ("", "ε", "ε", "ε"),
        ("ε", r"\\ε", "#92;ε", r"\ε"),
        ("\"&lt;b>&amp;\n", r#"\"<b>&amp;\\n"#, "#34;#60;b#62;#38;#92;n", r#""<b>&\n"#),
    ] {
        for mark in ["<initial/>", ""] {
            let [dot, mermaid, svg] = pictures_of_one_edge(&jflap(written, mark), !mark.is_empty());
            assert!(dot.contains(&format!("n0 -> n1 [label=\"{in_dot}\"]")), "{dot}");
            assert!(mermaid.contains(&format!("n0 -->|\"{in_mermaid}\"| n1")), "{mermaid}");
            assert_eq!(texts(&svg), [in_svg, "p", "q"]);
        }
    }
}

#[test]
fn a_table_without_a_start_is_drawn_as_it_stands() {
    for table in [",0-1\np,q\nq,", "A title\n  0-1\np q\nq -", "| δ | 0-1 |\n|---|---|\n| p | q |\n| q | - |"]
    {
        let [.., svg] = pictures_of_one_edge(table, false);
        assert_eq!(texts(&svg), ["0-1", "p", "q"]);
    }
}

#[test]
fn later_stages_need_a_start_and_clear_labels() {
    for stage in ["dfa", "minimal"] {
        let draw = |file| run_on(&["draw", "--file=-", "--stage", stage], file);
        draw(jflap("a", "")).assert_error("standard input: line 1: no state is initial");
        draw(jflap("a,b", "<initial/>")).assert_error("line 2: JFLAP reads the label `a,b`");
        draw(",0\np,p".into()).assert_error("no start state");
    }
}

#[test]
fn a_graph_with_very_many_paths_is_laid_out() {
    let svg = run(&["draw", "--format=svg", "(ab|cd){30}"]).success();
    assert_eq!(svg.matches("<ellipse").count(), 92);
}

#[test]
fn a_large_graph_is_refused_as_svg_only() {
    run(&["draw", "--format=svg", "a{200}"]).assert_error("--format dot");
    run(&["draw", "--format=svg", "a{0,90}"]).success();
    run(&["draw", "--format=svg", "(a{0,60}b)*"]).assert_error("bends");
    run(&["draw", "a{200}"]).success();
}
