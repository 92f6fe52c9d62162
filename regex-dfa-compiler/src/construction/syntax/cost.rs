//! An upper bound on the work of translating a syntax tree, charged before it is done.
//!
//! Translation copies a table for each Unicode class, sorts a bracketed class after each item, and
//! folds case one code point at a time. A short pattern can make each of these take minutes.

use regex_syntax::ast::{self, Ast, ClassSetItem, Flag, Flags, Visitor};
use regex_syntax::hir::{Class, HirKind, translate::Translator};

use crate::construction::{Budget, Exceeded};
use crate::sorted::SortedMap;

pub(super) const PER_BYTE: usize = 100;
const PER_RANGE: usize = 8;
const CODE_POINTS: usize = 0x11_0000;
/// Folding passes over a range that starts after this.
const LAST_CASED: char = '\u{1E943}';

pub(super) fn charge(pattern: &str, ast: &Ast, folds: bool, budget: &mut Budget) -> Result<(), Exceeded> {
    ast::visit(ast, Cost { pattern, budget, folds, bracket: Size::default(), known: SortedMap::default() })
}

#[derive(Clone, Copy, Default)]
struct Size {
    ranges: usize,
    code_points: usize,
}

struct Cost<'a> {
    pattern: &'a str,
    budget: &'a mut Budget,
    /// Whether `(?i)` has been seen.
    folds: bool,
    /// The outermost open bracket so far.
    bracket: Size,
    known: SortedMap<&'a str, Size>,
}

impl Cost<'_> {
    fn note(&mut self, flags: &Flags) {
        self.folds |= flags.flag_state(Flag::CaseInsensitive) == Some(true);
    }

    fn fold(&mut self, size: Size) -> Result<(), Exceeded> {
        self.budget.spend(if self.folds { size.code_points.min(CODE_POINTS) } else { 0 })
    }

    /// Charges for one copy of a named class.
    fn named(&mut self, class: &Ast) -> Result<Size, Exceeded> {
        let (pattern, span) = (self.pattern, class.span());
        let size = *self.known.get_or_add(&pattern[span.start.offset..span.end.offset], || {
            match Translator::new().translate(pattern, class).map(regex_syntax::hir::Hir::into_kind) {
                Ok(HirKind::Class(Class::Unicode(class))) => Size {
                    ranges: class.ranges().len(),
                    code_points: class
                        .iter()
                        .filter(|range| range.start() <= LAST_CASED)
                        .map(|range| range.len())
                        .sum(),
                },
                _ => Size::default(),
            }
        });
        // An age is the union of a table for every earlier version of Unicode.
        let is_age = pattern[span.start.offset..span.end.offset].contains(|char: char| char.is_ascii_digit());
        self.budget.spend(size.ranges * PER_RANGE * if is_age { 100 } else { 1 })?;
        Ok(size)
    }

    /// A property is folded before it is negated.
    fn property(&mut self, class: &ast::ClassUnicode) -> Result<Size, Exceeded> {
        let size = self.named(&Ast::class_unicode(class.clone()))?;
        let folded = if class.is_negated() { CODE_POINTS - size.code_points } else { size.code_points };
        self.fold(Size { code_points: folded, ..size })?;
        Ok(size)
    }
}

impl Visitor for Cost<'_> {
    type Output = ();
    type Err = Exceeded;

    fn finish(self) -> Result<(), Exceeded> {
        Ok(())
    }

    fn visit_post(&mut self, ast: &Ast) -> Result<(), Exceeded> {
        match ast {
            Ast::ClassUnicode(class) => self.property(class).map(drop),
            Ast::ClassPerl(_) => self.named(ast).map(drop),
            Ast::ClassBracketed(_) => self.fold(self.bracket),
            _ => Ok(()),
        }
    }

    fn visit_pre(&mut self, ast: &Ast) -> Result<(), Exceeded> {
        match ast {
            Ast::Flags(set) => self.note(&set.flags),
            Ast::Group(group) => group.flags().into_iter().for_each(|flags| self.note(flags)),
            Ast::ClassBracketed(_) => self.bracket = Size::default(),
            _ => {}
        }
        Ok(())
    }

    fn visit_class_set_item_post(&mut self, item: &ClassSetItem) -> Result<(), Exceeded> {
        let everything = Size { ranges: 8, code_points: CODE_POINTS };
        let size = match item {
            ClassSetItem::Range(range) => {
                Size { ranges: 1, code_points: range.end.c as usize - range.start.c as usize }
            }
            ClassSetItem::Unicode(class) => self.property(class)?,
            ClassSetItem::Perl(class) => self.named(&Ast::class_perl(class.clone()))?,
            ClassSetItem::Ascii(class) if class.negated => everything,
            ClassSetItem::Bracketed(class) => {
                self.fold(self.bracket)?;
                if class.negated { everything } else { Size::default() }
            }
            _ => Size { ranges: 1, code_points: 1 },
        };
        self.bracket.ranges += size.ranges;
        self.bracket.code_points = self.bracket.code_points.saturating_add(size.code_points);
        self.budget.spend(self.bracket.ranges * PER_RANGE)
    }

    fn visit_class_set_binary_op_post(&mut self, _: &ast::ClassSetBinaryOp) -> Result<(), Exceeded> {
        self.budget.spend(self.bracket.ranges * PER_RANGE)?;
        self.fold(self.bracket)
    }
}
