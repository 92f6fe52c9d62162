//! Snapshots of generated code. After a deliberate change, run the tests with
//! `INSTA_UPDATE=always` and review the difference.

use regex_dfa::{dfa, inspect_dfa};

macro_rules! snapshots {
    ($($name:ident: ($($arguments:tt)+),)+) => {$(
        #[test]
        fn $name() {
            let expansion = inspect_dfa!($($arguments)+);
            assert_eq!(expansion.state_count(), dfa!($($arguments)+).state_count());
            assert!(!expansion.code().contains("unsafe"));
            let report = format!(
                "// dfa!({})\n// {}; {} states; {} table bytes\n{}",
                stringify!($($arguments)+),
                expansion.plan(),
                expansion.state_count(),
                expansion.table_bytes(),
                expansion.code(),
            );
            insta::assert_snapshot!(stringify!($name), report);
        }
    )+};
}

snapshots! {
    match_style: ("(a|b)*abb", style = match),
    table_style: ("(a|b)*abb", style = table),
    planned: ("(a|b)*abb"),
    unicode_match_style: ("[а-я]+€", style = match),
    bytes_match_style: (r"\xFF[^\x00]*", bytes, style = match),
    fixed_run: ("[0-9a-f]{8}-[0-9a-f]{8}"),
    self_loop: ("[0-9a-f]+"),
    word_set: ("if|else|while|return"),
}

#[test]
fn the_plain_styles_bypass_the_planner() {
    assert_eq!(inspect_dfa!("if|else", style = match).plan(), "direct code");
    assert_eq!(inspect_dfa!("if|else", style = table).plan(), "table");
}

#[test]
fn auto_is_the_default_style_and_output_is_reproducible() {
    assert_eq!(inspect_dfa!(r"\w+@[a-z]+").code(), inspect_dfa!(r"\w+@[a-z]+", style = auto,).code());
}
