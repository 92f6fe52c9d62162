//! From a pattern to the automata and the prefilter that search for it.

mod bytes;
mod factor;
mod groups;
mod prefilter;
mod tagged;
mod walk;

use alloc::vec;
use alloc::vec::Vec;

pub use groups::GroupsData;
pub use prefilter::PrefilterData;
pub use tagged::TagsData;
pub use walk::WalkData;

use regex_syntax::hir::Look;

use crate::construction::{
    Budget, Choice, Exceeded, Expr, Input, Limits, Options, PatternError, Positions, SymbolSet, Symbols,
    parse,
};
use crate::engine::{Anchor, Offset};
use crate::fallback::PositionTableData;
use bytes::Extent;
use walk::Draft;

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
pub struct Analysis {
    pub(crate) expr: Expr,
    pub(crate) symbols: Symbols,
    /// Whether haystacks are valid UTF-8.
    pub is_text: bool,
    /// Where matches lie.
    pub anchor: Anchor,
    /// The groups.
    pub groups: GroupsData,
    /// The prefilter.
    pub prefilter: Option<PrefilterData>,
    budget: Budget,
}

impl Analysis {
    /// Parses `pattern`.
    ///
    /// # Errors
    ///
    /// If it is malformed or over a limit.
    pub fn new(pattern: &str, options: &Options, prefiltering: Prefiltering) -> Result<Self, PatternError> {
        let mut budget = Budget::new(options.limits);
        let hir = parse(pattern, options.input, &mut budget)?;
        let (properties, is_text) = (hir.properties(), options.input == Input::Text);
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
        let prefilter = wants_prefilter.then(|| PrefilterData::new(&expr, symbols)).flatten();
        Ok(Self { groups: GroupsData::new(&hir), expr, symbols, is_text, anchor, prefilter, budget })
    }

    /// What parsing has left of the budget.
    pub(crate) fn budget(&self) -> Budget {
        self.budget.clone()
    }

    /// The automaton for the fallback.
    ///
    /// # Errors
    ///
    /// If it is over a limit.
    pub fn position_table(&self) -> Result<PositionTableData, Exceeded> {
        let budget = &mut self.budget();
        PositionTableData::new(&Positions::of(&self.expr, self.symbols, Choice::Preferred, budget)?, budget)
    }

    /// The pattern without its groups, after any number of symbols if it `floats`.
    pub(crate) fn forward(&self, floats: bool, budget: &mut Budget) -> Result<Positions, Exceeded> {
        let any = Expr::Set(SymbolSet::new([(0, self.symbols.last())]));
        let skip = floats.then(|| Expr::Repeat { body: any.into(), min: 0, max: None, greedy: false });
        let expr = Expr::Concat(skip.into_iter().chain([self.expr.rebuilt(false)]).collect());
        Positions::of(&expr, self.symbols, Choice::Preferred, budget)
    }

    pub(crate) fn reverse(&self, budget: &mut Budget) -> Result<Positions, Exceeded> {
        let mut positions = Positions::of(&self.expr.rebuilt(true), self.symbols, Choice::Any, budget)?;
        positions.is_reversed = true;
        Ok(positions)
    }
}

/// Owns the data of a `Starts`.
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "the variants mirror the view")]
pub enum StartsData {
    Fixed(usize),
    Reverse(alloc::boxed::Box<WalkData>),
}

/// Owns the data of a `Tagging`.
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "the variants mirror the view")]
pub enum TaggingData {
    Fixed(Vec<Offset>),
    Tagged(alloc::boxed::Box<(WalkData, TagsData)>),
}

/// The static automata of a search.
#[derive(Clone, Debug)]
#[expect(missing_docs, reason = "the fields mirror `Searcher`")]
pub struct SearchPlan {
    pub anchored: WalkData,
    pub scan: Option<(WalkData, StartsData)>,
    pub tagging: TaggingData,
}

impl SearchPlan {
    /// Attempts this short are linear by themselves, so their scan is only worth a small table.
    const SHORT_MATCH: usize = 1024;

    /// Builds the automata.
    ///
    /// # Errors
    ///
    /// If one that is needed is over a limit.
    pub fn new(analysis: &Analysis) -> Result<Self, Exceeded> {
        let budget = &mut analysis.budget();
        let anchored = Draft::determinize(&analysis.forward(false, budget)?, budget)?
            .with_runs(analysis.is_text, |_, _| true);
        let extent = Extent::of(&analysis.expr, analysis.symbols);
        let scan = |budget: &mut Budget| {
            let forward =
                Draft::determinize(&analysis.forward(analysis.anchor == Anchor::None, budget)?, budget)?.1;
            let is_fixed = extent.most == Some(extent.least) && analysis.anchor == Anchor::None;
            let starts = if is_fixed {
                StartsData::Fixed(extent.least)
            } else {
                StartsData::Reverse(Draft::determinize(&analysis.reverse(budget)?, budget)?.1.into())
            };
            Ok((forward, starts))
        };
        let scan = match (analysis.anchor, extent.most) {
            (Anchor::Start, _) => None,
            _ if analysis.prefilter.as_ref().is_some_and(|prefilter| prefilter.is_exact) => None,
            (Anchor::None, Some(..=Self::SHORT_MATCH)) => {
                scan(&mut Budget::new(Limits { max_states: 250, max_work: 1_000_000 })).ok()
            }
            _ => Some(scan(budget)?),
        };
        let slots = 2 * (analysis.groups.len() - 1);
        let tagging = match groups::fixed_offsets(&analysis.expr, analysis.symbols, slots) {
            Some(offsets) => TaggingData::Fixed(offsets),
            None => TaggingData::Tagged(tagged::build(analysis, slots, budget)?.into()),
        };
        Ok(Self { anchored, scan, tagging })
    }

    /// The registers that finding groups needs.
    #[must_use]
    pub fn registers(&self) -> usize {
        if let TaggingData::Tagged(tagged) = &self.tagging { tagged.1.registers } else { 0 }
    }
}

impl Expr {
    /// The expression without groups, and read backward if `reverses`.
    fn rebuilt(&self, reverses: bool) -> Self {
        let mut parts: Vec<_> = self.children().iter().map(|part| part.rebuilt(reverses)).collect();
        match *self {
            Self::Assert(condition) if reverses => {
                Self::Assert(crate::context::Condition::from_fn(|behind, ahead| {
                    condition.holds(ahead, behind)
                }))
            }
            Self::Set(_) | Self::Assert(_) => self.clone(),
            Self::Union(_) => Self::Union(parts),
            Self::Group(..) => parts.remove(0),
            Self::Repeat { min, max, greedy, .. } => {
                Self::Repeat { body: parts.remove(0).into(), min, max, greedy }
            }
            Self::Concat(_) => {
                if reverses {
                    parts.reverse();
                }
                Self::Concat(parts)
            }
        }
    }

    /// The parts that every match goes through in order, with groups opened.
    fn sequence(&self) -> Vec<&Self> {
        match self {
            Self::Concat(_) | Self::Group(..) => self.children().iter().flat_map(Self::sequence).collect(),
            _ => vec![self],
        }
    }
}
