//! Classes and repeats in textbook notation, which has only unions and exponents for them.

use alloc::format;
use alloc::vec::Vec;

use super::printer::{Binding, Printed, Printer, is_visible};
use crate::construction::textbook::is_special;
use crate::construction::{Expr, SymbolSet};
use crate::toolkit::Error;

/// The most characters of a class that is written out as a union.
const MAX_CLASS: usize = 256;

impl Printer {
    /// Writes a leaf or a repeat.
    pub(super) fn textbook(&mut self, expr: &Expr) -> Printed {
        match *expr {
            Expr::Set(ref set) => self.union_of(set),
            Expr::Repeat { ref body, min, max, .. } => self.powers(body, min, max),
            _ if *expr == Expr::EMPTY => self.put("ε", Binding::Atom),
            _ => Err(Error::unsupported(
                r"textbook notation has no assertions such as `^` or `\b`".into(),
                "print it in Rust syntax, or convert its minimal DFA",
            )),
        }
    }

    fn union_of(&mut self, set: &SymbolSet) -> Printed {
        let chars: Vec<_> = set.chars().flat_map(|(first, last)| first..=last).take(MAX_CLASS + 1).collect();
        if chars.len() > MAX_CLASS {
            return Err(Error::limit(
                format!(
                    "a class of more than {MAX_CLASS} characters is too large to write as a textbook union"
                ),
                r"print it in Rust syntax, or use a smaller class, such as `[0-9]` for `\d`",
            ));
        }
        for (index, &char) in chars.iter().enumerate() {
            if index > 0 {
                self.text.push('+');
            }
            if !is_visible(char) {
                self.text.extend(char.escape_unicode());
            } else {
                self.text.extend(is_special(char).then_some('\\').into_iter().chain([char]));
            }
        }
        match chars.len() {
            0 => self.put("∅", Binding::Atom),
            1 => Ok(Binding::Atom),
            _ => Ok(Binding::Union),
        }
    }

    /// The copies that must be there, then those that may.
    fn powers(&mut self, body: &Expr, min: u32, max: Option<u32>) -> Printed {
        match (min, max) {
            (0 | 1, None) => {
                self.write(body, Binding::Atom)?;
                self.put(if min == 0 { "*" } else { "^+" }, Binding::Repeat)
            }
            (_, None) => {
                self.copies(body, min - 1)?;
                self.powers(body, 1, None).and(Ok(Binding::Concat))
            }
            (_, Some(max)) if min == max => self.copies(body, min),
            (0, Some(1)) => {
                self.text.push_str("ε+");
                self.write(body, Binding::Union).and(Ok(Binding::Union))
            }
            (_, Some(max)) => {
                if min > 0 {
                    self.copies(body, min)?;
                }
                self.text.push('(');
                self.powers(body, 0, Some(1))?;
                self.text.push(')');
                self.exponent(max - min).and(Ok(Binding::Concat))
            }
        }
    }

    fn copies(&mut self, body: &Expr, count: u32) -> Printed {
        self.write(body, if count == 1 { Binding::Concat } else { Binding::Atom })?;
        self.exponent(count).and(Ok(Binding::Concat))
    }

    /// Always in braces, since a symbol that follows may be a digit.
    fn exponent(&mut self, count: u32) -> Printed {
        self.put(&if count == 1 { "".into() } else { format!("^{{{count}}}") }, Binding::Repeat)
    }
}
