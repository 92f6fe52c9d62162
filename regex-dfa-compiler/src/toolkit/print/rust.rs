//! Classes, assertions and repeats in the regex crate's syntax.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use super::printer::{Binding, Printed, Printer, is_visible};
use crate::construction::{Expr, SymbolSet};
use crate::toolkit::Error;

impl Printer {
    /// Writes a leaf or a repeat.
    pub(super) fn rust(&mut self, expr: &Expr) -> Printed {
        match *expr {
            Expr::Set(ref set) => self.put(&self.class(set), Binding::Atom),
            Expr::Repeat { ref body, min, max, .. } => {
                self.write(body, Binding::Atom)?;
                let operator = match (min, max) {
                    (0, None) => "*".into(),
                    (1, None) => "+".into(),
                    (0, Some(1)) => "?".into(),
                    (_, None) => format!("{{{min},}}"),
                    (_, Some(max)) if min == max => format!("{{{min}}}"),
                    (_, Some(max)) => format!("{{{min},{max}}}"),
                };
                self.put(&operator, Binding::Repeat)
            }
            _ if *expr == Expr::EMPTY => self.put("()", Binding::Atom),
            _ => match self.names.of(expr) {
                // Not an atom: `\b{2}` would be read as the start of `\b{start}`.
                Some(name) => self.put(name, Binding::Repeat),
                None => Err(Error::unsupported(
                    "the expression holds an assertion that Rust syntax cannot write".into(),
                    "convert its minimal DFA instead",
                )),
            },
        }
    }

    fn class(&self, set: &SymbolSet) -> String {
        let ranges: Vec<_> = set.chars().collect();
        match ranges[..] {
            [(first, last)] if first == last => return escaped(first, r"\.+*?()|[]{}^$"),
            [.., (_, last)] if last.is_ascii() => {}
            _ => {
                if let Some(name) = self.names.of(&Expr::Set(set.clone())) {
                    return name.to_string();
                }
            }
        }
        let mut class =
            ClassUnicode::new(ranges.iter().map(|&(first, last)| ClassUnicodeRange::new(first, last)));
        let is_negated = matches!(ranges[..], [('\0', _), .., (_, char::MAX)]);
        if is_negated {
            class.negate();
        }
        let mut text = String::from(if is_negated { "[^" } else { "[" });
        for range in class.iter() {
            let in_class = |char| escaped(char, r"\[]^-&~");
            text += &in_class(range.start());
            if range.len() > 2 {
                text.push('-');
            }
            if range.len() > 1 {
                text += &in_class(range.end());
            }
        }
        text + "]"
    }
}

fn escaped(char: char, special: &str) -> String {
    match char {
        '\t' | '\n' | '\r' => char.escape_default().collect(),
        _ if special.contains(char) => format!(r"\{char}"),
        _ if is_visible(char) => char.into(),
        // A bare space is lost at either end of a line.
        _ if char.is_ascii() => format!(r"\x{:02X}", u32::from(char)),
        _ => char.escape_unicode().collect(),
    }
}
