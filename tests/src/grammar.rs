//! A lexer's rules as plain data. The build script includes this file too, and writes values in
//! their `Debug` form.

use crate::Alphabet;

/// The rules of one lexer.
#[derive(Clone, Copy, Debug)]
pub struct Grammar {
    /// Whether the source is text or bytes.
    pub alphabet: Alphabet,
    /// Among matches of one length, the earlier rule is meant to win.
    pub rules: &'static [Rule],
    /// Its `unmatched`.
    pub unmatched: Unmatched,
    /// Whether it has `bom = keep`.
    pub keeps_mark: bool,
}

/// What an error covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unmatched {
    /// One symbol.
    Char,
    /// All that could have been the start of a token.
    Attempt,
    /// Neighbouring symbols at which no token starts.
    Run,
}

/// One attribute.
#[derive(Clone, Copy, Debug)]
pub struct Rule {
    /// The attribute's string.
    pub text: &'static str,
    /// The attribute's name.
    pub form: Form,
    /// Its `ignore_case`.
    pub ignore_case: bool,
    /// Its `priority`. The oracle goes by the order of the rules instead.
    pub priority: i32,
    /// Its `mode`.
    pub modes: &'static [Mode],
    /// Its `push`, `pop` or `goto`.
    pub switch: Option<Switch>,
}

/// The kinds of attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// `#[token]`.
    Token,
    /// `#[regex]`.
    Regex,
    /// `#[lexer(skip)]`.
    Skip,
}

/// The modes that generated grammars have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// Where lexing starts.
    Default,
    /// The other one.
    Inner,
}

/// A change of mode.
#[derive(Clone, Copy, Debug)]
pub enum Switch {
    /// `push`.
    Push(Mode),
    /// `pop`.
    Pop,
    /// `goto`.
    Goto(Mode),
}

impl Grammar {
    /// A grammar with the default settings.
    pub fn new(alphabet: Alphabet, rules: Vec<Rule>) -> Self {
        Self { alphabet, rules: rules.leak(), unmatched: Unmatched::Char, keeps_mark: false }
    }
}

impl Rule {
    /// A rule without options.
    pub fn new(form: Form, text: impl Into<String>) -> Self {
        let text = text.into().leak();
        Self { text, form, ignore_case: false, priority: 0, modes: &[Mode::Default], switch: None }
    }

    /// What it matches, for the regex crate.
    pub fn pattern(&self) -> String {
        let flags = if self.ignore_case { "(?i)" } else { "" };
        match self.form {
            Form::Token => format!("{flags}{}", regex_syntax::escape(self.text)),
            Form::Regex | Form::Skip => format!("{flags}{}", self.text),
        }
    }
}
