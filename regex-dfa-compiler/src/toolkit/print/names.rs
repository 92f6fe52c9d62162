//! The classes and assertions that Rust syntax has names for.

use alloc::vec::Vec;
use core::cell::OnceCell;

use crate::construction::{Budget, Expr, Limits, Symbols};

const ASSERTIONS: &str = r"^ $ \b \B \< \> (?m:^) (?m:$) (?mR:^) (?mR:$) \b{start-half} \b{end-half}
    (?-u:\b) (?-u:\B) (?-u:\<) (?-u:\>) (?-u:\b{start-half}) (?-u:\b{end-half})";

const CLASSES: &str = r". (?s:.) [^\s\S] \d \D \s \S \w \W \pL \PL \p{Lu} \p{Ll} \pN";

/// What the names in [`CLASSES`] and [`ASSERTIONS`] mean, worked out when first needed.
#[derive(Default)]
pub(super) struct Names(OnceCell<Vec<(&'static str, Expr)>>);

impl Names {
    pub(super) fn of(&self, expr: &Expr) -> Option<&'static str> {
        let meaning = |name| {
            let hir = regex_syntax::parse(name).ok()?;
            Some((name, Expr::from_hir(&hir, Symbols::Chars, &mut Budget::new(Limits::default())).ok()?))
        };
        let names = CLASSES.split_whitespace().chain(ASSERTIONS.split_whitespace());
        let known = self.0.get_or_init(|| names.filter_map(meaning).collect());
        known.iter().find(|(_, meaning)| meaning == expr).map(|&(name, _)| name)
    }
}
