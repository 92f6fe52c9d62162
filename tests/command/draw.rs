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
