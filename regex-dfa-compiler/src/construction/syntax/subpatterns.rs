//! Named subpatterns, written `(?&name)`.
//!
//! A reference is parsed as a group of the same length, so error positions hold, and that group is
//! then replaced by the subpattern's tree.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use regex_syntax::ast::{self, Ast};
use regex_syntax::hir::{Hir, HirKind};

use super::atomic::{self, Rounds, mark_possessive, may_have_possessive};
use super::dialect::Dialect;
use super::flags::{Case, Flags};
use super::look_around::{has_look_around, operator, over};
use super::parse::{parse_ast, translate_part};
use super::source::{Source, with_source};
use crate::construction::{Budget, ErrorKind, Haystack, Limits, PatternError};
use crate::sorted::SortedMap;

/// How a subpattern enters a pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Composition {
    /// As a tree, into which only the flag `i` carries.
    Trees,
    /// As text in a group, into which every flag but `u` carries.
    Text,
}

/// The subpatterns defined so far.
#[derive(Clone, Debug)]
pub struct Subpatterns {
    input: Haystack,
    composition: Composition,
    texts: SortedMap<String, String>,
    defined: SortedMap<String, Trees>,
}

/// A subpattern's trees, each where case matters and where it does not.
#[derive(Clone, Debug)]
struct Trees {
    plain: [Hir; 2],
    /// For a pattern in which a `+` after a repeat is possessive, if that can make a difference.
    possessive: Option<[Hir; 2]>,
}

/// What a `+` after a repeat is.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Plus {
    /// Whatever the pattern and its subpatterns make it.
    AsWritten,
    Possessive,
}

impl Subpatterns {
    /// None yet.
    #[must_use]
    pub fn new(input: Haystack, composition: Composition) -> Self {
        Self { input, composition, texts: SortedMap::default(), defined: SortedMap::default() }
    }

    /// Defines `name`, which later patterns can then use.
    ///
    /// # Errors
    ///
    /// If `pattern` is malformed or over a limit.
    pub fn define(
        &mut self,
        name: &str,
        pattern: &str,
        flags: Flags,
        budget: &mut Budget,
    ) -> Result<(), PatternError> {
        let mut tree = |case, plus| {
            self.with_source(pattern, Flags { case, ..flags }, budget, |source, budget| {
                self.tree(source.text, source.flags, plus, budget)
            })
        };
        let mut both =
            |plus| Ok::<_, PatternError>([tree(Case::Sensitive, plus)?, tree(Case::Ignored, plus)?]);
        let may_differ = may_have_possessive(pattern)
            || references(pattern).into_iter().any(|span| {
                let trees = self.defined.get(&pattern[span.start + 3..span.end - 1].into());
                trees.is_some_and(|trees| trees.possessive.is_some())
            });
        let trees = Trees {
            plain: both(Plus::AsWritten)?,
            possessive: may_differ.then(|| both(Plus::Possessive)).transpose()?,
        };
        if self.composition == Composition::Text {
            let text =
                format!("(?{}u:{})", if flags.is_unicode { "" } else { "-" }, self.pasted(pattern, budget)?);
            self.texts.insert(name.into(), text);
        }
        self.defined.insert(name.into(), trees);
        Ok(())
    }

    /// Makes `name` known to [`uses`](Self::uses), for a caller that pastes it itself.
    pub fn declare(&mut self, name: &str) {
        self.defined.insert(name.into(), Trees { plain: [Hir::empty(), Hir::empty()], possessive: None });
    }

    /// `pattern` with the text of each subpattern in place of its references.
    ///
    /// Only [`Composition::Text`] keeps such text.
    ///
    /// # Errors
    ///
    /// If the budget runs out.
    pub fn pasted(&self, pattern: &str, budget: &mut Budget) -> Result<String, PatternError> {
        let mut pasted = String::from(pattern);
        for span in references(pattern).into_iter().rev() {
            if let Some(text) = self.texts.get(&pattern[span.start + 3..span.end - 1].into()) {
                budget.spend(pasted.len() + text.len()).map_err(|exceeded| exceeded.in_pattern(pattern))?;
                pasted.replace_range(span, text);
            }
        }
        Ok(pasted)
    }

    /// Parses `pattern`, with its references replaced.
    ///
    /// # Errors
    ///
    /// If it is malformed, over a limit, or has a reference that is unknown or inside a class.
    pub fn parse(&self, pattern: &str, flags: Flags, budget: &mut Budget) -> Result<Hir, PatternError> {
        self.with_source(pattern, flags, budget, |source, budget| {
            let hir = self.tree(source.text, source.flags, Plus::AsWritten, budget)?;
            atomic::rewrite(source.text, hir, flags.dialect, Rounds::Last, budget)
        })
    }

    fn with_source<T>(
        &self,
        pattern: &str,
        flags: Flags,
        budget: &mut Budget,
        parse: impl FnOnce(&Source<'_>, &mut Budget) -> Result<T, PatternError>,
    ) -> Result<T, PatternError> {
        with_source(pattern, flags, &|name| self.defined.get(&name.into()).is_some(), budget, parse)
    }

    /// With its atomic groups still marked.
    fn tree(
        &self,
        pattern: &str,
        flags: Flags,
        plus: Plus,
        budget: &mut Budget,
    ) -> Result<Hir, PatternError> {
        let pattern = &self.pasted(pattern, budget)?;
        let (mut hir, groups) = self.resolve(pattern, flags, plus, budget)?;
        if groups.is_empty() {
            return Ok(hir);
        }
        // Look-around in any piece decides for all of them, as it does when they are pasted as text.
        let is_possessive = plus == Plus::Possessive
            || has_look_around(&hir)
            || groups.iter().any(|(_, (_, trees))| has_look_around(&trees.plain[0]));
        if is_possessive && plus == Plus::AsWritten && may_have_possessive(pattern) {
            (hir, _) = self.resolve(pattern, flags, Plus::Possessive, budget)?;
        }
        Substitution { groups, pattern, is_possessive, budget }.rebuild(&hir, 0, true)
    }

    /// Where `pattern` uses a subpattern, in order.
    ///
    /// # Errors
    ///
    /// As for [`parse`](Self::parse).
    pub fn uses(
        &self,
        pattern: &str,
        dialect: Dialect,
        budget: &mut Budget,
    ) -> Result<Vec<Range<usize>>, PatternError> {
        self.with_source(pattern, Flags { dialect, ..Flags::of(self.input) }, budget, |source, budget| {
            let (_, groups) = self.resolve(source.text, source.flags, Plus::AsWritten, budget)?;
            Ok(groups.into_iter().map(|(_, (span, _))| source.origin(span)).collect())
        })
    }

    fn resolve<'a>(
        &'a self,
        pattern: &'a str,
        flags: Flags,
        plus: Plus,
        budget: &mut Budget,
    ) -> Result<(Hir, Uses<'a>), PatternError> {
        let references = references(pattern);
        let mut masked = String::from(pattern);
        for span in &references {
            masked.replace_range(span.start + 1..span.end - 1, &"a".repeat(span.len() - 2));
        }
        let unmask = |error: PatternError| error.about(pattern);
        let mut ast = parse_ast(&masked, flags.dialect, budget).map_err(unmask)?;
        let groups = ast::visit(
            &ast,
            Resolver { subpatterns: self, pattern, references, groups: SortedMap::default() },
        )?;
        if plus == Plus::Possessive {
            mark_possessive(&mut ast);
        }
        Ok((translate_part(&masked, &ast, self.input, flags, budget).map_err(unmask)?, groups))
    }
}

/// For the group that stands for each reference, its place and the subpattern's trees.
type Uses<'a> = SortedMap<u32, (Range<usize>, &'a Trees)>;

/// Everything that looks like a reference and is not escaped.
fn references(pattern: &str) -> Vec<Range<usize>> {
    let spans = pattern.match_indices("(?&").filter_map(|(start, _)| {
        let is_escaped = pattern[..start].bytes().rev().take_while(|&byte| byte == b'\\').count() % 2 == 1;
        let name_len = pattern[start + 3..]
            .bytes()
            .take_while(|&byte| byte == b'_' || byte.is_ascii_alphanumeric())
            .count();
        let close = start + 3 + name_len;
        (!is_escaped && name_len > 0 && pattern[close..].starts_with(')')).then_some(start..close + 1)
    });
    spans.collect()
}

/// Finds the group that stands for each reference.
struct Resolver<'a> {
    subpatterns: &'a Subpatterns,
    pattern: &'a str,
    references: Vec<Range<usize>>,
    groups: Uses<'a>,
}

impl<'a> ast::Visitor for Resolver<'a> {
    type Output = Uses<'a>;
    type Err = PatternError;

    fn finish(self) -> Result<Self::Output, PatternError> {
        Ok(self.groups)
    }

    fn visit_pre(&mut self, ast: &Ast) -> Result<(), PatternError> {
        let (start, end) = (ast.span().start.offset, ast.span().end.offset);
        let next = self.references.partition_point(|span| span.start < start);
        let Some(span) = self.references.get(next).filter(|span| span.start < end) else { return Ok(()) };
        let name = &self.pattern[span.start + 3..span.end - 1];
        let error = |cause: String, help: String| {
            PatternError::new(ErrorKind::Syntax, self.pattern, span.clone(), cause, help)
        };
        match ast {
            Ast::ClassBracketed(_) => Err(error(
                format!("subpattern `{name}` is used inside a character class"),
                format!("write an alternation instead, as in `(?:(?&{name})|[...])`"),
            )),
            // A possessive repeat of a reference is a group with the same start.
            Ast::Group(group) if span.start == start && group.capture_index() != Some(0) => {
                let trees = self.subpatterns.defined.get(&name.into()).ok_or_else(|| {
                    error(
                        format!("unknown subpattern `{name}`"),
                        format!("define it with the option `subpattern {name} = \"...\"`, before any subpattern that uses it"),
                    )
                })?;
                if let Some(index) = group.capture_index() {
                    self.groups.insert(index, (span.clone(), trees));
                }
                Ok(())
            }
            _ => Ok(()),
        }
    }
}

struct Substitution<'a> {
    groups: Uses<'a>,
    pattern: &'a str,
    is_possessive: bool,
    budget: &'a mut Budget,
}

impl Substitution<'_> {
    /// Copies `hir` node by node, so that subpatterns built on each other pay for their real size
    /// and depth. Groups are dropped: a lexer has no use for them.
    fn rebuild(&mut self, hir: &Hir, depth: u32, is_outer: bool) -> Result<Hir, PatternError> {
        if depth > Limits::NESTING {
            let cause = format!(
                "with its subpatterns, the pattern is nested more than {} levels deep",
                Limits::NESTING
            );
            return Err(PatternError::new(
                ErrorKind::TooDeep,
                self.pattern,
                0..self.pattern.len(),
                cause,
                "use fewer levels of subpatterns",
            ));
        }
        let size = match hir.kind() {
            HirKind::Class(regex_syntax::hir::Class::Unicode(class)) => class.ranges().len() * 8,
            HirKind::Literal(literal) => literal.0.len(),
            _ => 0,
        };
        self.budget.spend(200 + size).map_err(|exceeded| exceeded.in_pattern(self.pattern))?;
        if let HirKind::Capture(group) = hir.kind()
            && let Some((_, trees)) = self.groups.get(&group.index).filter(|_| is_outer)
        {
            // The stand-in letters stay a literal unless `(?i)` is in force.
            let ignores_case = !matches!(group.sub.kind(), HirKind::Literal(_));
            let trees = trees.possessive.as_ref().filter(|_| self.is_possessive).unwrap_or(&trees.plain);
            return self.rebuild(&trees[usize::from(ignores_case)], depth + 1, false);
        }
        let mut subs = Vec::new();
        for sub in hir.kind().subs() {
            subs.push(self.rebuild(sub, depth + 1, is_outer)?);
        }
        let is_group = matches!(hir.kind(), HirKind::Capture(_)) && operator(hir).is_none();
        Ok(if is_group { Hir::concat(subs) } else { over(hir, subs) })
    }
}
