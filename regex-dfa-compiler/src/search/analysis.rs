//! What every engine needs to know about a pattern.

use regex_dfa_tables::search::{Anchor, Groups, Prefilter};
use regex_syntax::hir::Look;

use super::groups::groups;
use super::prefilter::prefilter;
use crate::construction::{
    Budget, Choice, Exceeded, Expr, Haystack, Options, PatternError, Positions, SymbolSet, Symbols, parse,
};
use crate::encode::Arena;

/// Whether to look for a prefilter. Tests turn it off.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[expect(missing_docs, reason = "the names say it")]
pub enum Prefiltering {
    #[default]
    On,
    Off,
}

/// A parsed pattern, with what every engine needs to know about it.
#[derive(Clone, Debug)]
pub struct Analysis<'a> {
    pub(crate) expr: Expr,
    pub(crate) symbols: Symbols,
    /// Whether haystacks are valid UTF-8.
    pub is_text: bool,
    /// Where matches lie.
    pub anchor: Anchor,
    /// The groups.
    pub groups: Groups<'a>,
    /// The prefilter.
    pub prefilter: Option<Prefilter<'a>>,
    budget: Budget,
}

impl<'a> Analysis<'a> {
    /// Parses `pattern`.
    ///
    /// # Errors
    ///
    /// If it is malformed or over a limit.
    pub fn new(
        pattern: &str,
        options: &Options,
        prefiltering: Prefiltering,
        arena: &'a Arena,
    ) -> Result<Self, PatternError> {
        let mut budget = Budget::new(options.limits);
        let hir = parse(pattern, options.input, &mut budget)?;
        let (properties, is_text) = (hir.properties(), options.input == Haystack::Text);
        // Among bytes, an empty match can lie inside a character.
        let symbols = if is_text || properties.minimum_len() > Some(0) {
            Symbols::fitting([&hir], options.input)
        } else {
            Symbols::bytewise([&hir])
        };
        let expr =
            Expr::from_hir(&hir, symbols, &mut budget).map_err(|exceeded| exceeded.in_pattern(pattern))?;
        let anchor = match (
            properties.look_set_prefix().contains(Look::Start),
            properties.look_set_suffix().contains(Look::End),
        ) {
            (true, _) => Anchor::Start,
            (_, true) => Anchor::End,
            _ => Anchor::None,
        };
        let wants_prefilter = prefiltering == Prefiltering::On && anchor == Anchor::None;
        let prefilter = wants_prefilter.then(|| prefilter(&expr, symbols, arena)).flatten();
        Ok(Self { groups: groups(&hir, arena), expr, symbols, is_text, anchor, prefilter, budget })
    }

    /// What parsing has left of the budget.
    pub fn budget(&self) -> Budget {
        self.budget.clone()
    }

    /// The pattern without its groups, after any number of symbols if it `floats`.
    pub fn forward(&self, floats: bool, budget: &mut Budget) -> Result<Positions, Exceeded> {
        let any = Expr::Set(SymbolSet::new([(0, self.symbols.last())]));
        let skip = floats.then(|| Expr::Repeat { body: any.into(), min: 0, max: None, greedy: false });
        let expr = Expr::Concat(skip.into_iter().chain([self.expr.rebuilt(false)]).collect());
        Positions::of(&expr, self.symbols, Choice::Preferred, budget)
    }

    /// The pattern without its groups, read backward.
    pub fn reverse(&self, budget: &mut Budget) -> Result<Positions, Exceeded> {
        let mut positions = Positions::of(&self.expr.rebuilt(true), self.symbols, Choice::Any, budget)?;
        positions.is_reversed = true;
        Ok(positions)
    }
}
