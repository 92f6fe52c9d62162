//! The whole pipeline, for one pattern or for several joined by language operators.

use alloc::string::String;
use alloc::vec::Vec;

use regex_dfa_tables::automaton::MOST_POSITIONS;
use regex_dfa_tables::context::Kind;
use regex_dfa_tables::dfa::Count;

use super::{
    Automaton, Budget, Choice, Counter, Dialect, Exceeded, Expr, Flags, Haystack, Limits, PatternError,
    Positions, Reach, Start, SymbolSet, Symbols, around, determinize, parse_with, product, textbook,
};

/// The notation of patterns.
#[derive(Clone, Debug, Default)]
pub enum Notation {
    /// The regex crate's.
    #[default]
    Rust,
    /// PCRE2's.
    Pcre,
    /// The textbook's, over an alphabet or else over the symbols used.
    Textbook(Option<String>),
}

/// What a user can set for one pattern.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// How it is written.
    pub notation: Notation,
    /// What the pattern matches.
    pub input: Haystack,
    /// When to give up.
    pub limits: Limits,
}

impl Options {
    /// The flags that a pattern starts out with.
    #[must_use]
    pub fn flags(&self) -> Flags {
        let dialect = if matches!(self.notation, Notation::Pcre) { Dialect::Pcre } else { Dialect::Rust };
        Flags { dialect, ..Flags::of(self.input) }
    }
}

impl From<Dialect> for Notation {
    fn from(dialect: Dialect) -> Self {
        match dialect {
            Dialect::Rust => Self::Rust,
            Dialect::Pcre => Self::Pcre,
        }
    }
}

/// An operation on two languages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    /// In both.
    And,
    /// In either.
    Or,
    /// In the first only.
    Minus,
}

/// One step of a formula in postfix order.
#[derive(Clone, Debug)]
pub enum Term<P> {
    /// A pattern's language.
    Pattern(P),
    /// Every input; a complement is this minus a language.
    Everything,
    /// Joins the last two languages.
    Apply(Operator),
}

impl<P> Term<P> {
    /// The same term with its pattern converted.
    pub fn map<'a, Q>(&'a self, convert: impl FnOnce(&'a P) -> Q) -> Term<Q> {
        match self {
            Self::Pattern(pattern) => Term::Pattern(convert(pattern)),
            Self::Everything => Term::Everything,
            Self::Apply(operator) => Term::Apply(*operator),
        }
    }
}

/// A formula and the minimal DFA of its language.
#[derive(Clone, Debug)]
pub struct Compiled {
    /// The structure, for the planner. It has no [`Term::Everything`].
    pub terms: Vec<Term<Expr>>,
    /// The automaton, labelled `ACCEPT` or `NONE`.
    pub automaton: Automaton,
    /// A bound on the length, which the terms and the automaton then leave out.
    pub count: Option<Count>,
}

/// Why a formula was refused.
#[derive(Clone, Debug)]
pub enum FormulaError {
    /// The pattern of the term with this index is at fault.
    Pattern(usize, PatternError),
    /// An operation is over a limit.
    Operation(Exceeded),
}

/// Builds one whole-input pattern, as [`compile_counted`] does.
///
/// # Errors
///
/// If it is malformed or over a limit.
pub fn compile(pattern: &str, options: &Options) -> Result<Compiled, PatternError> {
    compile_counted(&[Term::Pattern(pattern)], options).map_err(|error| error.in_pattern(pattern))
}

/// The position automaton of one whole-input pattern, and what is left of the budget.
///
/// # Errors
///
/// If it is malformed or over a limit.
pub fn positions_of(pattern: &str, options: &Options) -> Result<(Positions, Budget), PatternError> {
    let mut budget = Budget::new(options.limits);
    let (terms, symbols) =
        lower(&[Term::Pattern(pattern)], options, &mut budget).map_err(|error| error.in_pattern(pattern))?;
    let [Term::Pattern(expr)] = &terms[..] else { unreachable!("lowering keeps the terms") };
    let positions =
        whole_input_positions(expr, symbols, &mut budget).map_err(|exceeded| exceeded.in_pattern(pattern))?;
    Ok((positions, budget))
}

impl FormulaError {
    fn in_pattern(self, pattern: &str) -> PatternError {
        match self {
            Self::Pattern(_, error) => error,
            Self::Operation(exceeded) => exceeded.in_pattern(pattern),
        }
    }
}

/// Builds a well-formed formula.
///
/// # Errors
///
/// If a pattern is malformed, or anything is over a limit.
pub fn compile_formula(formula: &[Term<&str>], options: &Options) -> Result<Compiled, FormulaError> {
    let budget = &mut Budget::new(options.limits);
    let (terms, symbols) = lower_whole(formula, options, budget)?;
    if options.limits == Limits::default()
        && matches!(&terms[..], [Term::Pattern(expr)] if is_length_check(expr))
    {
        *budget = Budget::new(Limits { max_states: LONGEST_LENGTH_CHECK as usize + 1, ..options.limits });
    }
    let automaton =
        evaluate(&terms, symbols, budget).map_err(|(index, exceeded)| match (formula, &terms[..]) {
            ([Term::Pattern(only)], [Term::Pattern(expr)]) => {
                let fits = whole_input_positions(expr, symbols, &mut Budget::new(options.limits))
                    .is_ok_and(|positions| positions.list.len() <= MOST_POSITIONS);
                let error = exceeded.suggesting_fallback(only);
                FormulaError::Pattern(
                    0,
                    if fits || !error.__has_fallback() {
                        error
                    } else {
                        exceeded.in_pattern(only).marked_for_fallback()
                    },
                )
            }
            _ => over_limit(formula, index, exceeded),
        })?;
    Ok(Compiled { terms, automaton, count: None })
}

/// [`compile_formula`], but a bound on the length becomes a count if the DFA would be over a limit with it.
///
/// # Errors
///
/// If a pattern is malformed, or anything is over a limit even so.
pub fn compile_counted(formula: &[Term<&str>], options: &Options) -> Result<Compiled, FormulaError> {
    compile_formula(formula, options).or_else(|error| counted(formula, options).ok_or(error))
}

/// The formula with its bounds as a count, if it has any.
fn counted(formula: &[Term<&str>], options: &Options) -> Option<Compiled> {
    let budget = &mut Budget::new(options.limits);
    let (mut terms, symbols) = lower_whole(formula, options, budget).ok()?;
    // Whether every match of the formula must match each term, from the last.
    let (mut counter, mut are_required) = (Counter::new(symbols), Vec::from([true]));
    for term in terms.iter_mut().rev() {
        match (are_required.pop()?, term) {
            (true, Term::Pattern(expr)) => *expr = counter.unbound(expr, Reach::WholeInput),
            (is_required, Term::Apply(operator)) => {
                are_required.extend(
                    [*operator != Operator::Or, *operator == Operator::And].map(|is| is && is_required),
                );
            }
            _ => {}
        }
    }
    let count = counter.count?;
    let automaton = evaluate(&terms, symbols, budget).ok()?;
    automaton.uncounted_class(&count).ok()?;
    Some(Compiled { terms, automaton, count: Some(count) })
}

/// The whole inputs that start with a match of `pattern`, unless that is malformed or over a limit.
#[must_use]
pub fn compile_prefix(pattern: &str, options: &Options) -> Option<Compiled> {
    let budget = &mut Budget::new(options.limits);
    let (terms, symbols) = lower(&[Term::Pattern(pattern)], options, budget).ok()?;
    let ([Term::Pattern(expr)], mut counter) = (&terms[..], Counter::new(symbols)) else { return None };
    let last = if options.input == Haystack::Text { char::MAX.into() } else { symbols.last() };
    let expr = counter.unbound(expr, Reach::Anywhere).with_any_rest(SymbolSet::new([(0, last)]));
    let automaton = minimal_dfa(&expr, symbols, budget).ok()?;
    // Only the verdict is asked of it, for which a count is always exact.
    Some(Compiled { terms: Vec::from([Term::Pattern(expr)]), automaton, count: counter.count })
}

/// The DFA of `terms`, or the index of the one that is over a limit.
fn evaluate(
    terms: &[Term<Expr>],
    symbols: Symbols,
    budget: &mut Budget,
) -> Result<Automaton, (usize, Exceeded)> {
    let mut stack = Vec::new();
    for (index, term) in terms.iter().enumerate() {
        let automaton = match term {
            Term::Pattern(expr) => minimal_dfa(expr, symbols, budget),
            Term::Everything => unreachable!("lowering writes it as a pattern"),
            Term::Apply(operator) => {
                let operands = stack.split_off(stack.len() - 2);
                product(&operands[0], &operands[1], operator.verdict(), budget)
            }
        };
        stack.push(automaton.map_err(|exceeded| (index, exceeded))?);
    }
    Ok(stack.swap_remove(0))
}

const LONGEST_LENGTH_CHECK: u32 = 65_535;

/// Whether `expr` is one counted class. Its DFA is a chain, which is quick to build however long.
fn is_length_check(expr: &Expr) -> bool {
    match expr {
        Expr::Repeat { body, min, max, .. } => {
            matches!(**body, Expr::Set(_)) && max.unwrap_or(*min) <= LONGEST_LENGTH_CHECK
        }
        Expr::Concat(parts) => {
            matches!(&parts.iter().filter(|part| !matches!(part, Expr::Assert(_))).collect::<Vec<_>>()[..], [only] if is_length_check(only))
        }
        Expr::Group(_, body) => is_length_check(body),
        _ => false,
    }
}

impl Operator {
    fn verdict(self) -> fn(bool, bool) -> bool {
        match self {
            Self::And => |a, b| a & b,
            Self::Or => |a, b| a | b,
            Self::Minus => |a, b| a & !b,
        }
    }
}

fn over_limit(formula: &[Term<&str>], index: usize, exceeded: Exceeded) -> FormulaError {
    match formula[index] {
        Term::Pattern(pattern) => FormulaError::Pattern(index, exceeded.in_pattern(pattern)),
        _ => FormulaError::Operation(exceeded),
    }
}

fn lower_whole(
    formula: &[Term<&str>],
    options: &Options,
    budget: &mut Budget,
) -> Result<(Vec<Term<Expr>>, Symbols), FormulaError> {
    let (terms, symbols) = lower(formula, options, budget)?;
    let simplify = |term| {
        if let Term::Pattern(expr) = term { Term::Pattern(Expr::without_last_dollar(expr)) } else { term }
    };
    Ok((terms.into_iter().map(simplify).collect(), symbols))
}

/// Parses every pattern, over symbols that suit them all.
fn lower(
    formula: &[Term<&str>],
    options: &Options,
    budget: &mut Budget,
) -> Result<(Vec<Term<Expr>>, Symbols), FormulaError> {
    let patterns = formula.iter().enumerate().filter_map(|(index, term)| {
        if let Term::Pattern(pattern) = term { Some((index, *pattern)) } else { None }
    });
    let mut exprs = Vec::new();
    let (symbols, any_symbol) = if let Notation::Textbook(alphabet) = &options.notation {
        let used = || textbook::symbols_used(patterns.clone().map(|(_, pattern)| pattern));
        let alphabet = alphabet.as_deref().map_or_else(used, textbook::listed_symbols);
        for (index, pattern) in patterns.clone() {
            exprs.push(
                textbook::parse_over(pattern, &alphabet, budget)
                    .map_err(|error| FormulaError::Pattern(index, error))?,
            );
        }
        (Symbols::Chars, alphabet)
    } else {
        let parsed = patterns.clone().map(|(index, pattern)| {
            parse_with(pattern, options.input, options.flags(), budget)
                .map_err(|error| FormulaError::Pattern(index, error))
        });
        let hirs = parsed.collect::<Result<Vec<_>, _>>()?;
        // The complement of a byte pattern holds invalid UTF-8, which characters cannot express.
        let needs_bytes =
            options.input == Haystack::Bytes && formula.iter().any(|term| matches!(term, Term::Everything));
        let symbols =
            if needs_bytes { Symbols::bytewise(&hirs) } else { Symbols::fitting(&hirs, options.input) };
        for ((index, _), hir) in patterns.zip(&hirs) {
            exprs.push(
                Expr::from_hir(hir, symbols, budget)
                    .map_err(|exceeded| over_limit(formula, index, exceeded))?,
            );
        }
        (
            symbols,
            if needs_bytes { symbols.bytes([(0, 0xFF)]) } else { SymbolSet::new([(0, char::MAX.into())]) },
        )
    };
    let mut exprs = exprs.into_iter();
    let terms = formula.iter().filter_map(|term| match term {
        Term::Pattern(_) => exprs.next().map(Term::Pattern),
        Term::Everything => Some(Term::Pattern(Expr::Set(any_symbol.clone()).at_least(0))),
        Term::Apply(operator) => Some(Term::Apply(*operator)),
    });
    Ok((terms.collect(), symbols))
}

/// The minimal DFA for the whole inputs that `expr` matches.
///
/// # Errors
///
/// If the budget runs out.
pub fn minimal_dfa(expr: &Expr, symbols: Symbols, budget: &mut Budget) -> Result<Automaton, Exceeded> {
    let positions = whole_input_positions(expr, symbols, budget)?;
    let subsets = determinize(&positions, &[Start::first_rule(Kind::Edge)], budget)?;
    subsets.into_whole_input().minimized(budget)
}

fn whole_input_positions(expr: &Expr, symbols: Symbols, budget: &mut Budget) -> Result<Positions, Exceeded> {
    if expr.looks_around() {
        around::whole_input(expr, symbols, budget)
    } else {
        Positions::of(expr, symbols, Choice::Any, budget)
    }
}
