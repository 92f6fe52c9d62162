//! The whole way from a pattern to its plan.

use alloc::vec::Vec;

use regex_dfa_tables::search::{
    Anchor, AnchoredDfa, Filtered, Filters, Lazy, Mode, Plan, Prefix, Program, StepSearch, Strategy, Suffix,
    Tagging,
};
use regex_syntax::hir::{Hir, HirKind, Look};

use super::inner_groups::inner_groups;
use super::options::{Allowance, Effort, Platform, SearchOptions};
use super::pattern::{Pattern, check_threads};
use super::{anchored, filters, literal, look_around, program, run, scans, tagged};
use crate::construction::{
    Automaton, Budget, Dialect, Exceeded, Expr, PatternError, has_look_around, without_groups,
};
use crate::encode::Arena;
use crate::steps::{self, Reading};

/// Compiles `pattern`.
///
/// # Errors
///
/// If it is malformed or over a limit.
pub fn plan<'a>(pattern: &str, search: &SearchOptions, arena: &'a Arena) -> Result<Plan<'a>, PatternError> {
    let mut budget = search.budget(pattern.len());
    if let Some(rest) = after_sticky_anchor(pattern, search, &mut budget)? {
        // A member of a set can be tried at any start, too.
        let search = SearchOptions { is_member: true, ..search.clone() };
        return Ok(Plan { is_sticky: true, ..plan_parsed(&rest, pattern, &search, budget, arena)? });
    }
    let hir = search.parse(pattern, &mut budget)?;
    plan_parsed(&hir, pattern, search, budget, arena)
}

/// The rest of a pattern of PCRE2's in which every match starts with `\G`.
fn after_sticky_anchor(
    pattern: &str,
    search: &SearchOptions,
    budget: &mut Budget,
) -> Result<Option<Hir>, PatternError> {
    let is_allowed = search.options.flags().dialect == Dialect::Pcre && !search.is_member;
    let Some(rest) = pattern.strip_prefix(r"\G").filter(|_| is_allowed) else { return Ok(None) };
    // The parser knows no `\G`, so an anchor of the same length stands in. That comes first in the tree if every
    // alternative starts with it, as in `\Ga|\Ab`; only if there is no other alternative do both anchors.
    let mut after = |anchor: &str, look: Look| {
        let hir = search.parse(&[anchor, rest].concat(), budget).map_err(|error| error.about(pattern))?;
        Ok::<_, PatternError>(match hir.into_kind() {
            HirKind::Look(only) if only == look => Some(Hir::empty()),
            HirKind::Concat(parts) if parts[0] == Hir::look(look) => Some(Hir::concat(parts[1..].into())),
            _ => None,
        })
    };
    Ok(after(r"\A", Look::Start)?.and(after(r"\z", Look::End)?))
}

/// Compiles a search for whichever of `patterns` comes first, without their groups.
///
/// # Errors
///
/// If one is malformed, or they are over a limit.
pub fn plan_any<'a>(
    patterns: &[(&str, Dialect)],
    search: &SearchOptions,
    arena: &'a Arena,
) -> Result<Plan<'a>, PatternError> {
    let (text, mut hirs) =
        (patterns.iter().map(|pattern| pattern.0).collect::<Vec<_>>().join("|"), Vec::new());
    let mut budget = search.budget(text.len());
    for &(pattern, dialect) in patterns {
        let mut own = search.clone();
        own.options.notation = dialect.into();
        hirs.push(without_groups(&own.parse(pattern, &mut budget)?));
    }
    plan_parsed(&Hir::alternation(hirs), &text, search, budget, arena)
}

/// Compiles `hir`, which was written as `text`.
pub(super) fn plan_parsed<'a>(
    hir: &Hir,
    text: &str,
    search: &SearchOptions,
    mut budget: Budget,
    arena: &'a Arena,
) -> Result<Plan<'a>, PatternError> {
    let (over, looks_around) = (|exceeded: Exceeded| exceeded.in_pattern(text), has_look_around(hir));
    let pattern = Pattern::new(hir, looks_around, search.options.input, &mut budget, arena).map_err(over)?;
    let steps = step_search(&pattern, search, arena);
    let (strategy, tagging, given_up) = if looks_around {
        let (around, given_up) =
            look_around::build(&pattern, text.len(), search, &mut budget, arena).map_err(over)?;
        (Strategy::LookAround(around), pattern.offsets.map_or(Tagging::LookAround, Tagging::Fixed), given_up)
    } else {
        Planner::new(&pattern, steps, text.len(), search, &budget, arena).map_err(over)?.pick()
    };
    if let (Some(exceeded), Effort::Insist) = (given_up, search.effort) {
        return Err(exceeded.suggesting_fallback(text));
    }
    // Steps that backtrack can take long to fail.
    let wants_filter_first = steps.is_some_and(|search| search.steps.backtrack())
        && matches!(strategy, Strategy::Prefix(Prefix { required: Some(_), .. }) | Strategy::Lazy(_));
    Ok(Plan {
        strategy,
        tagging,
        steps,
        starts_with_steps: pattern.anchor == Anchor::Start && !wants_filter_first,
        lengths: if looks_around && !pattern.is_whole {
            pattern.lengths(&pattern.expr.with_what_follows())
        } else if looks_around {
            pattern.lengths(&pattern.expr.relaxed())
        } else {
            pattern.lengths(&pattern.expr)
        },
        is_sticky: false,
        can_be_empty: pattern.can_be_empty,
        is_whole: pattern.is_whole,
        groups: pattern.groups,
        inner_groups: match &pattern.written {
            Some(expr) => inner_groups(expr, pattern.symbols, &mut budget, arena).map_err(over)?,
            None => &[],
        },
        pattern: arena.text(text),
        is_fallback: given_up.is_some(),
    })
}

/// A small device has no masks to make steps quick, and no flash to spare for them. A set may have
/// thousands of members. Only the strategy checks a count.
fn step_search<'a>(
    pattern: &Pattern<'_>,
    search: &SearchOptions,
    arena: &'a Arena,
) -> Option<&'a StepSearch<'a>> {
    (pattern.unfixed_groups() > 0
        && pattern.count.is_none()
        && search.platform == Platform::Hosted
        && !search.is_unfiltered
        && !search.is_member)
        .then_some(())?;
    let reading = Reading { symbols: pattern.symbols, input: search.options.input };
    steps::for_search(&pattern.expr.with_shared_prefixes(), pattern.unfixed_groups(), reading, arena)
}

/// Picks the strategy for a pattern without look-around.
struct Planner<'p, 'a> {
    pattern: &'p Pattern<'a>,
    search: &'p SearchOptions,
    /// The pattern's short form, with each list of words as a trie.
    expr: Expr,
    program: &'a Program<'a>,
    /// How the groups are found without an automaton, if they can be.
    simple_tagging: Option<Tagging<'a>>,
    for_anchored: Allowance,
    for_scans: Allowance,
    arena: &'a Arena,
}

impl<'p, 'a> Planner<'p, 'a> {
    fn new(
        pattern: &'p Pattern<'a>,
        steps: Option<&StepSearch<'_>>,
        len: usize,
        search: &'p SearchOptions,
        budget: &Budget,
        arena: &'a Arena,
    ) -> Result<Self, Exceeded> {
        let by_steps = steps.filter(|search| !search.steps.can_give_up()).map(|_| Tagging::Steps);
        let simple_tagging = pattern.offsets.map(Tagging::Fixed).or(by_steps);
        let (expr, groups) = match by_steps {
            Some(_) => (pattern.short.without_groups().with_shared_prefixes(), 0),
            None => (pattern.short.with_shared_prefixes(), pattern.unfixed_groups()),
        };
        let program = program::build(&expr, groups, pattern.columns, arena)?;
        if program.groups > 0 {
            check_threads(program)?;
        }
        let for_anchored = search.allowance(budget, len, program.middle as usize);
        let for_scans = search.scan_allowance(budget, len, program.middle as usize);
        Ok(Self { pattern, search, expr, program, simple_tagging, for_anchored, for_scans, arena })
    }

    /// The strategy, how it finds groups, and the limit that the anchored DFA is over.
    fn pick(&self) -> (Strategy<'a>, Tagging<'a>, Option<Exceeded>) {
        let simple = self.without_automaton();
        if let (Some((strategy, tagging)), Effort::Brief) = (simple, self.search.effort) {
            return (strategy, tagging, None);
        }
        let budget = &mut self.for_anchored.budget.clone();
        let minimal = anchored::determinize(&self.expr.without_groups(), &self.pattern.classes, budget);
        let (strategy, tagging) = simple.unwrap_or_else(|| {
            let (anchored, tagging) = self.anchored(minimal.as_ref().ok());
            let filters = self.filters();
            (
                self.with_static_dfas(anchored, filters).unwrap_or_else(|| self.lazy(anchored, filters)),
                tagging,
            )
        });
        (strategy, tagging, minimal.err())
    }

    fn without_automaton(&self) -> Option<(Strategy<'a>, Tagging<'a>)> {
        let Pattern { expr, classes, columns, symbols, offsets, .. } = self.pattern;
        let tagging = Tagging::Fixed(offsets.filter(|_| !self.search.is_unfiltered)?);
        let run =
            run::recognize(expr, classes, *columns, self.search.is_text(), self.arena).map(Strategy::Run);
        Some((
            run.or_else(|| literal::recognize(expr, *symbols, self.arena).map(Strategy::Literal))?,
            tagging,
        ))
    }

    /// The DFA for a match from a given start, tagged if that is needed and small.
    fn anchored(&self, minimal: Option<&Automaton>) -> (Option<AnchoredDfa<'a>>, Tagging<'a>) {
        let (Pattern { classes, columns, .. }, groups) = (self.pattern, self.program.groups);
        let (Allowance { budget, most_cells }, is_text) = (&self.for_anchored, self.search.is_text());
        let untagged = self.simple_tagging.unwrap_or(Tagging::Program(self.program));
        let Some(minimal) = minimal.filter(|minimal| minimal.next.len() <= *most_cells) else {
            return (None, untagged);
        };
        if groups > 0
            && let Ok(tagged) =
                tagged::build(&self.expr, classes, 2 * groups, *most_cells, &mut budget.clone())
            && let Some(dfa) =
                anchored::encode(&tagged.automaton, Some(&tagged), *columns, is_text, self.arena)
        {
            return (Some(dfa), Tagging::Tagged(tagged.encode(dfa, groups, false, self.arena)));
        }
        (anchored::encode(minimal, None, *columns, is_text, self.arena), untagged)
    }

    fn filters(&self) -> Filters<'a> {
        let (Pattern { expr, symbols, anchor, classes, .. }, is_text) = (self.pattern, self.search.is_text());
        if self.search.is_unfiltered {
            return filters::none(is_text);
        }
        let never_after = filters::never_after(&self.expr, classes, is_text);
        Filters { never_after, ..filters::filters(expr, *symbols, *anchor, is_text, self.arena) }
    }

    fn with_static_dfas(
        &self,
        anchored: Option<AnchoredDfa<'a>>,
        filters: Filters<'a>,
    ) -> Option<Strategy<'a>> {
        let (arena, scan) =
            (self.arena, |mode| scans::transitions(self.program, mode, &self.for_scans, self.arena));
        Some(match self.pattern.anchor {
            Anchor::Start => {
                Strategy::Prefix(arena.one(Prefix { dfa: anchored?, required: filters.required.first() }))
            }
            Anchor::End => Strategy::Suffix(arena.one(Suffix {
                columns: self.pattern.columns,
                reverse: scan(Mode::Reverse)?,
                anchored: if self.search.is_member { Some(arena.one(anchored?)) } else { None },
            })),
            Anchor::None => {
                let dfas = scans::dfas(anchored?, self.program, &self.for_scans, arena)?;
                if self.search.is_unfiltered {
                    return Some(Strategy::Unfiltered(dfas));
                }
                let needs_way_back = filters.factor.is_some_and(|factor| !factor.before.is_run);
                let reverse_inside = needs_way_back.then(|| scan(Mode::ReverseInside)).flatten();
                Strategy::Filtered(arena.one(Filtered { filters, dfas, reverse_inside }))
            }
        })
    }

    fn lazy(&self, anchored: Option<AnchoredDfa<'a>>, filters: Filters<'a>) -> Strategy<'a> {
        Strategy::Lazy(self.arena.one(Lazy {
            anchor: self.pattern.anchor,
            filters,
            anchored,
            program: self.program,
        }))
    }
}
