//! What the two notations share.

use alloc::format;
use alloc::string::String;

use super::names::Names;
use crate::construction::{self, Budget, ErrorKind, Expr, Limits};
use crate::toolkit::{Error, Expression, Syntax};

/// The longest output, in bytes.
const MAX_LENGTH: usize = 200_000;

impl Expression {
    /// The expression in `syntax`, escaped so that it parses back to the same language.
    ///
    /// ```
    /// # use regex_dfa_compiler::toolkit::{Expression, Syntax};
    /// let sum = Expression::parse(r"[01](\+[01])?")?;
    /// assert_eq!(sum.to_syntax(Syntax::Textbook)?, r"(0+1)(ε+\+(0+1))");
    /// # Ok::<(), regex_dfa_compiler::toolkit::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the text would be too long or too deeply nested to parse. Textbook notation also has no
    /// assertions, and no way to write a class of more than 256 characters.
    pub fn to_syntax(&self, syntax: Syntax) -> Result<String, Error> {
        let text = Printer::print(&self.expr, syntax)?;
        // Each parser counts nesting in its own way, so it is the one to ask.
        let budget = &mut Budget::new(Limits::default());
        let refusal = match syntax {
            Syntax::Rust => construction::parse(&text, construction::Haystack::Text, budget).err(),
            Syntax::Textbook => construction::textbook::parse(&text, None, budget).err(),
        };
        match refusal {
            None => Ok(text),
            Some(error) if error.kind() == ErrorKind::TooDeep => Err(too_deep()),
            Some(_) => {
                Err(Error::limit("the printed expression would be too costly to parse".into(), SHORTEN))
            }
        }
    }
}

/// The characters of `expr` in Rust syntax, if it can be printed.
pub(crate) fn printed_length(expr: &Expr) -> Option<usize> {
    Printer::print(expr, Syntax::Rust).ok().map(|text| text.chars().count())
}

const SHORTEN: &str = "simplify it, or start from a smaller automaton or pattern";

fn too_deep() -> Error {
    let cause = format!("the printed expression would be nested more than {} levels deep", Limits::NESTING);
    Error::limit(cause, SHORTEN)
}

/// How tightly a piece of text holds together, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Binding {
    Union,
    Concat,
    Repeat,
    Atom,
}

pub(super) type Printed = Result<Binding, Error>;

pub(super) struct Printer {
    syntax: Syntax,
    pub text: String,
    /// How far down the tree it is, with a repeat as two levels.
    depth: u32,
    pub names: Names,
}

impl Printer {
    fn print(expr: &Expr, syntax: Syntax) -> Result<String, Error> {
        let mut printer = Self { syntax, text: String::new(), depth: 0, names: Default::default() };
        printer.write(expr, Binding::Union)?;
        Ok(printer.text)
    }

    /// Writes `expr`, in parentheses if it binds less tightly than `needed`.
    pub(super) fn write(&mut self, expr: &Expr, needed: Binding) -> Result<(), Error> {
        let start = self.text.len();
        let levels = if matches!(expr, Expr::Repeat { .. }) { 2 } else { 1 };
        self.depth += levels;
        // A group holds at most a union of concatenations, so no parser would take more.
        if self.depth > 2 * Limits::NESTING + 3 {
            return Err(too_deep());
        }
        let binding = self.bare(expr)?;
        self.depth -= levels;
        if binding < needed {
            self.text.insert(start, '(');
            self.text.push(')');
        }
        if self.text.len() > MAX_LENGTH {
            let cause =
                format!("the printed expression would be longer than the limit of {MAX_LENGTH} bytes");
            return Err(Error::limit(cause, SHORTEN));
        }
        Ok(())
    }

    fn bare(&mut self, expr: &Expr) -> Printed {
        match (expr, expr.children()) {
            (Expr::Concat(_), []) => self.bare(&Expr::EMPTY),
            (Expr::Union(_), []) => self.bare(&Expr::Set(Default::default())),
            (Expr::Concat(_) | Expr::Union(_) | Expr::Group(..), [only]) => self.bare(only),
            (Expr::Concat(_), parts) => self.list(parts, "", Binding::Concat),
            (Expr::Union(_), choices) if self.syntax == Syntax::Rust => {
                self.list(choices, "|", Binding::Union)
            }
            (Expr::Union(_), choices) => self.list(choices, "+", Binding::Union),
            (Expr::Look(look, body), _) if self.syntax == Syntax::Rust => {
                self.text.push_str(if look.is_behind { "(?<" } else { "(?" });
                self.text.push(if look.is_negated { '!' } else { '=' });
                self.write(body, Binding::Union)?;
                self.put(")", Binding::Atom)
            }
            _ if self.syntax == Syntax::Rust => self.rust(expr),
            _ => self.textbook(expr),
        }
    }

    fn list(&mut self, items: &[Expr], separator: &str, binding: Binding) -> Printed {
        for (index, item) in items.iter().enumerate() {
            if index > 0 {
                self.text.push_str(separator);
            }
            self.write(item, binding)?;
        }
        Ok(binding)
    }

    pub(super) fn put(&mut self, text: &str, binding: Binding) -> Printed {
        self.text.push_str(text);
        Ok(binding)
    }
}

/// Whether `char` shows as itself, and not as a blank, a mark on its neighbour or nothing.
pub(super) fn is_visible(char: char) -> bool {
    char.is_ascii_graphic() || (!char.is_ascii() && !char.is_whitespace() && char.escape_debug().len() == 1)
}
