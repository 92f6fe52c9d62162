//! The syntax of one rule: `"pattern", callback, options`.

use proc_macro::{Delimiter, Ident, Span, TokenStream};
use regex_dfa_compiler::construction::{Case, escape};
use regex_dfa_compiler::sorted::SortedSet;

use crate::arguments::{equals, flag, number, one_of, pattern, repeated};
use crate::tokens::{Error, Input, Result};

const OPTIONS: &[&str] = &["priority", "ignore_case", "callback", "mode", "push", "pop"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    /// `#[token]`: the text itself.
    Literal,
    /// `#[regex]` and `skip`.
    Pattern,
}

pub(super) enum Switch {
    Push(Ident),
    Pop,
}

pub(super) struct RuleSyntax {
    pub pattern: String,
    /// Whether it was a byte string, which only a byte lexer can match.
    pub is_bytes: bool,
    pub span: Span,
    pub priority: i32,
    pub case: Case,
    pub callback: Option<TokenStream>,
    pub modes: Vec<Ident>,
    pub switch: Option<Switch>,
}

impl RuleSyntax {
    /// Reads only the literal.
    pub(super) fn bare(input: &mut Input, form: Form) -> Result<Self> {
        let (span, bytes) = (input.span(), (form == Form::Literal).then(|| input.byte_string()).flatten());
        let is_bytes = bytes.is_some();
        let (pattern, span) = if let Some(bytes) = bytes {
            (bytes.iter().map(|byte| format!("\\x{byte:02X}")).collect(), span)
        } else {
            let literal = pattern(input)?;
            (if form == Form::Literal { escape(&literal.value) } else { literal.value }, literal.span)
        };
        Ok(Self {
            pattern,
            is_bytes,
            span,
            priority: 0,
            case: Case::Sensitive,
            callback: None,
            modes: Vec::new(),
            switch: None,
        })
    }

    pub(super) fn parse(input: &mut Input, form: Form) -> Result<Self> {
        let mut rule = Self::bare(input, form)?;
        let mut seen = SortedSet::default();
        while comma(input)? {
            if seen.is_empty() && !starts_option(input) {
                seen.insert("callback".into());
                rule.callback = Some(callback(input)?);
                continue;
            }
            let name = option_name(input)?;
            if !seen.insert(name.to_string()) {
                return Err(repeated(&name));
            }
            rule.option(&name, input)?;
        }
        Ok(rule)
    }

    fn option(&mut self, name: &Ident, input: &mut Input) -> Result<()> {
        match name.to_string().as_str() {
            "priority" => self.priority = number(name, input, "2")?,
            "ignore_case" => self.case = flag(name, input).map(|()| Case::Ignored)?,
            "callback" => {
                equals(name, input, "|lex| lex.slice().len()")?;
                self.callback = Some(callback(input)?);
            }
            "mode" => {
                equals(name, input, "default | string")?;
                self.modes.push(mode(input)?);
                while input.eat("|") {
                    self.modes.push(mode(input)?);
                }
            }
            _ if self.switch.is_some() => {
                return Err(Error::new(
                    name.span(),
                    "a rule cannot both push and pop\nhelp: keep one of them",
                ));
            }
            "push" => {
                self.switch = Some(Switch::Push(equals(name, input, "string").and_then(|()| mode(input))?))
            }
            _ => self.switch = Some(flag(name, input).map(|()| Switch::Pop)?),
        }
        Ok(())
    }
}

/// Reads the comma before a further item, and says whether there is one.
pub(super) fn comma(input: &mut Input) -> Result<bool> {
    if !input.is_empty() && !input.eat(",") {
        return Err(input.error("expected `,`\nhelp: put a comma before each option"));
    }
    Ok(!input.is_empty())
}

/// Names the way out for the options that logos has and this derive does not.
fn option_name(input: &mut Input) -> Result<Ident> {
    let help = match input.clone().ident().map(|name| name.to_string()).as_deref() {
        Some("ignore") => "write `ignore_case`",
        Some("allow_greedy") => "remove it: `.*` needs no permission",
        _ => return one_of("option", input, OPTIONS),
    };
    let name = input.clone().ident().map(|name| name.to_string()).unwrap_or_default();
    Err(input.error(format!("unknown option `{name}`\nhelp: {help}")))
}

/// Whether an option comes next, even a misspelt one, rather than a callback.
fn starts_option(input: &Input) -> bool {
    let mut rest = input.clone();
    let Some(name) = rest.ident().map(|name| name.to_string()) else { return false };
    let is_alone = rest.is_empty() || rest.has(",");
    rest.has("=")
        || (name.to_string() == "ignore" && rest.group(Delimiter::Parenthesis).is_some())
        || (is_alone && (OPTIONS.contains(&name.as_str()) || strsim::levenshtein(&name, "ignore_case") <= 2))
}

/// Takes the tokens up to the next option. A comma alone does not end a callback, which may have
/// one between generic arguments.
fn callback(input: &mut Input) -> Result<TokenStream> {
    if input.is_empty() || input.clone().has_literal() || input.has(",") {
        return Err(input.error("expected a callback\nhelp: write a closure such as `|lex| lex.slice().len()`, or the name of a function"));
    }
    let mut tokens = TokenStream::new();
    loop {
        let mut rest = input.clone();
        if input.is_empty() || (rest.eat(",") && (rest.is_empty() || starts_option(&rest))) {
            return Ok(tokens);
        }
        tokens.extend(input.token());
    }
}

fn mode(input: &mut Input) -> Result<Ident> {
    input.ident().ok_or_else(|| {
        Error::new(
            input.span(),
            "expected the name of a mode\nhelp: write it without quotes, as in `push = string`",
        )
    })
}
