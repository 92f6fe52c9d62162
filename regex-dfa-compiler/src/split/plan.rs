//! How each case is split: by its steps, and where those give up by an automaton.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;

use regex_dfa_tables::automaton::{Cells, Table};
use regex_dfa_tables::dfa::{ClassRange, Count};
use regex_dfa_tables::search::{InnerGroup, SpanNfa, TaggedDfa};
use regex_dfa_tables::steps::Steps;

use super::cases::{Cases, Lowered, first_wins};
use crate::construction::{Automaton, Exceeded, Expr, Haystack, Label, Reach, StateId, Symbols};
use crate::encode::{self, Arena};
use crate::search::{inner_groups, marked, spans};
use crate::steps::{self, Reading, Undo};

/// How a whole input is split.
#[derive(Debug)]
pub struct WholePlan<'a> {
    /// Absent if the DFA is over a limit. The cases are then tried in turn.
    pub selector: Option<Selector<'a>>,
    /// One for each case.
    pub cases: Vec<CasePlan<'a>>,
}

/// The DFA of all cases. It can stop once only one is left, if that case checks the rest.
#[derive(Debug)]
pub struct Selector<'a> {
    /// Its states.
    pub table: Table<'a>,
    /// For error messages.
    pub ranges: &'a [ClassRange],
    /// Whether it is small, and a character's first byte tells its class.
    pub is_simple: bool,
    /// It can stop in the states before this one.
    pub undecided: usize,
    /// For each state, 0 or one more than the index of the case to try.
    pub outcomes: Cells<'a>,
}

/// How one case is split. With neither part, the selector has said all.
#[derive(Debug, Default)]
pub struct CasePlan<'a> {
    /// A bound on the length of the haystack, which nothing else checks.
    pub count: Option<Count>,
    /// What is tried first.
    pub steps: Option<Steps<'a>>,
    /// Present unless the steps always decide.
    pub fallback: Option<Fallback<'a>>,
    /// The fields that are inside look-around.
    pub inner_groups: &'a [InnerGroup<'a>],
}

/// An automaton that finds the fields in linear time.
#[derive(Debug)]
#[expect(missing_docs, reason = "each payload is documented")]
pub enum Fallback<'a> {
    Tagged(&'a TaggedDfa<'a>),
    Nfa(&'a SpanNfa<'a>),
}

/// How a match inside a haystack is split.
#[derive(Debug)]
pub enum PartPlan<'a> {
    /// As a whole input is, since no case looks outside its match.
    AsWhole,
    /// As a whole input of the one case without the assertions at its ends, which the match has passed.
    Trimmed(Box<WholePlan<'a>>),
    /// By each case's NFA in turn.
    InContext(Vec<CasePlan<'a>>),
}

/// The index of a case, and the limit that it is over.
type Refusal = (usize, Exceeded);

impl Cases {
    /// The plan for whole inputs.
    ///
    /// # Errors
    ///
    /// If a case is too large even for an NFA.
    pub fn whole<'a>(&self, arena: &'a Arena) -> Result<WholePlan<'a>, Refusal> {
        if self.automaton.is_some() {
            return self.whole_as_it_is(arena);
        }
        let list: Vec<_> =
            self.list.iter().map(|case| case.counted(self.symbols, Reach::WholeInput)).collect();
        // Among several cases, the DFA could pick one that its count then rules out.
        let is_worth_a_try = matches!(&list[..], [only] if only.count.is_some());
        let automaton =
            is_worth_a_try.then(|| first_wins(&list, 0, self.symbols, &mut self.budget()).ok()).flatten();
        Self { list, automaton, ..self.clone() }.whole_as_it_is(arena)
    }

    fn whole_as_it_is<'a>(&self, arena: &'a Arena) -> Result<WholePlan<'a>, Refusal> {
        let (mut cases, mut checks_itself) = (Vec::new(), Vec::new());
        for (index, case) in self.list.iter().enumerate() {
            let (case, inner_groups) = &self.marked(case, arena).map_err(|exceeded| (index, exceeded))?;
            let core = trimmed(&case.expr);
            // What the DFA checks in its stride would take an NFA here.
            let is_checked = self.automaton.is_some() && case.expr.looks_around() && !core.looks_around();
            let own = Lowered { expr: if is_checked { core } else { case.expr.clone() }, ..*case };
            let needs_no_plan = self.automaton.is_some() && case.fields == 0;
            checks_itself.push(!is_checked && !needs_no_plan);
            cases.push(match needs_no_plan {
                true => CasePlan { count: case.count, ..CasePlan::default() },
                false => CasePlan {
                    inner_groups,
                    count: case.count,
                    ..self.case(&own, arena).map_err(|exceeded| (index, exceeded))?
                },
            });
        }
        let selector = self
            .automaton
            .as_ref()
            .map(|automaton| selector(automaton, &checks_itself, self.options.input, arena));
        Ok(WholePlan { selector, cases })
    }

    /// The plan for a match that a search or a lexer has found.
    ///
    /// # Errors
    ///
    /// If a case is too large even for an NFA.
    pub fn part<'a>(&self, arena: &'a Arena) -> Result<PartPlan<'a>, Refusal> {
        if self.list.iter().all(|case| !asserts(&case.expr)) {
            return Ok(PartPlan::AsWhole);
        }
        if let [only] = &self.list[..]
            && let expr = trimmed(&only.expr)
            && !asserts(&expr)
        {
            let case = self.case(&Lowered { expr, ..*only }, arena).map_err(|exceeded| (0, exceeded))?;
            return Ok(PartPlan::Trimmed(WholePlan { selector: None, cases: vec![case] }.into()));
        }
        let in_context = |case: &Lowered| {
            let (case, inner_groups) = self.marked(&case.counted(self.symbols, Reach::Anywhere), arena)?;
            Ok(CasePlan {
                steps: None,
                fallback: Some(Fallback::Nfa(self.nfa(&case, arena)?)),
                inner_groups,
                count: case.count,
            })
        };
        let plan = |(index, case)| in_context(case).map_err(|exceeded| (index, exceeded));
        self.list.iter().enumerate().map(plan).collect::<Result<_, _>>().map(PartPlan::InContext)
    }

    /// The NFA of each case. Without a selector, they say where an input goes wrong.
    ///
    /// # Errors
    ///
    /// If a case is too large for one.
    pub fn nfas<'a>(&self, arena: &'a Arena) -> Result<Vec<&'a SpanNfa<'a>>, Refusal> {
        let nfa = |(index, case): (usize, &Lowered)| {
            self.nfa(&case.counted(self.symbols, Reach::WholeInput), arena)
                .map_err(|exceeded| (index, exceeded))
        };
        self.list.iter().enumerate().map(nfa).collect()
    }

    fn marked<'a>(
        &self,
        case: &Lowered,
        arena: &'a Arena,
    ) -> Result<(Lowered, &'a [InnerGroup<'a>]), Exceeded> {
        let inner = inner_groups(&case.expr, self.symbols, &mut self.budget(), arena)?;
        Ok((Lowered { expr: marked(&case.expr), ..*case }, inner))
    }

    fn nfa<'a>(&self, case: &Lowered, arena: &'a Arena) -> Result<&'a SpanNfa<'a>, Exceeded> {
        spans::nfa(&case.expr, case.fields, self.symbols, &mut self.budget(), arena)
    }

    fn case<'a>(&self, case: &Lowered, arena: &'a Arena) -> Result<CasePlan<'a>, Exceeded> {
        let reading = Reading { symbols: self.symbols, input: self.options.input };
        let undo = if self.keeps_rounds { Undo::All } else { Undo::Needed };
        let steps = steps::for_whole_input(&case.expr, reading, undo, arena);
        if steps.is_some_and(|steps| !steps.can_give_up()) {
            return Ok(CasePlan { steps, ..CasePlan::default() });
        }
        let whole = Expr::Concat(vec![case.expr.with_shared_prefixes(), Expr::end()]);
        // A tagged DFA knows only a group's last round.
        let tagged = (!self.keeps_rounds && !whole.looks_around())
            .then(|| spans::tagged_dfa(&whole, case.fields, self.symbols, &self.options, arena))
            .flatten();
        let fallback =
            tagged.map_or_else(|| self.nfa(case, arena).map(Fallback::Nfa), |dfa| Ok(Fallback::Tagged(dfa)));
        Ok(CasePlan { steps, fallback: Some(fallback?), ..CasePlan::default() })
    }
}

fn asserts(expr: &Expr) -> bool {
    expr.any(&|part| matches!(part, Expr::Assert(_) | Expr::Look(..)) && *part != Expr::EMPTY)
}

/// `expr` without the assertions at its two ends, which have no say in where a known match splits.
fn trimmed(expr: &Expr) -> Expr {
    let Expr::Concat(parts) = expr else { return expr.clone() };
    let has_group = |part: &Expr| part.any(&|part| matches!(part, Expr::Group(..)));
    let reads = |part: &Expr| part.width() != Some(0);
    let inside =
        parts.iter().position(reads).unwrap_or(0)..parts.iter().rposition(reads).map_or(0, |last| last + 1);
    let kept = parts.iter().enumerate().filter_map(|(index, part)| match part {
        _ if inside.contains(&index) => Some(part.clone()),
        Expr::Assert(_) | Expr::Look(..) if !has_group(part) => None,
        Expr::Concat(_) => Some(trimmed(part)),
        _ => Some(part.clone()),
    });
    Expr::Concat(kept.collect())
}

fn selector<'a>(
    automaton: &Automaton,
    checks_itself: &[bool],
    input: Haystack,
    arena: &'a Arena,
) -> Selector<'a> {
    let only = only_labels(automaton);
    let decided = |state: &StateId| {
        only[state.index()].filter(|label| label.0 == 0 || checks_itself[label.index() - 1])
    };
    let (mut order, later): (Vec<_>, Vec<_>) =
        [StateId::DEAD].into_iter().chain(automaton.states()).partition(|state| decided(state).is_some());
    let undecided = order.len();
    order.extend(later);
    let renumbered = automaton.renumbered(&order);
    let outcomes = order.iter().map(|state| decided(state).unwrap_or(automaton.labels[state.index()]).0);
    let alphabet = &automaton.alphabet;
    let goes_by_first_byte = match alphabet.symbols {
        Symbols::Chars => input == Haystack::Text && alphabet.runs_in(0x80, char::MAX.into()).count() == 1,
        symbols => symbols == Symbols::Bytes,
    };
    Selector {
        is_simple: goes_by_first_byte && order.len() <= 256,
        table: encode::table(&renumbered, arena),
        ranges: encode::class_ranges(&automaton.alphabet, arena),
        undecided,
        outcomes: arena.cells(&outcomes.collect::<Vec<_>>()),
    }
}

/// For each state, the label that it can reach, unless there are several.
fn only_labels(automaton: &Automaton) -> Vec<Option<Label>> {
    let mut sources = vec![Vec::new(); automaton.state_count()];
    for state in automaton.states() {
        automaton.row(state).iter().for_each(|target| sources[target.index()].push(state));
    }
    let mut only: Vec<_> = automaton.labels.iter().copied().map(Some).collect();
    let mut pending: Vec<_> = automaton.states().filter(|&state| automaton.accepts(state)).collect();
    while let Some(state) = pending.pop() {
        let reached = only[state.index()];
        for &source in &sources[state.index()] {
            let known = only[source.index()];
            let joined = reached.filter(|_| known == Some(Label::NONE) || known == reached);
            if joined != known {
                only[source.index()] = joined;
                pending.push(source);
            }
        }
    }
    only
}
