//! The syntax of one rule: `"pattern", callback, options`.

use proc_macro::{Delimiter, Ident, TokenStream};
use regex_dfa_compiler::construction::{Case, escape};
use regex_dfa_compiler::sorted::SortedSet;

use crate::arguments::{boolean, equals, flag, number, one_of, repeated};
use crate::pattern::Pattern;
use crate::tokens::{Error, Input, Result};

const OPTIONS: &[&str] = &["priority", "ignore_case", "callback", "mode", "push", "pop", "goto"];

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
    Goto(Ident),
}

/// The literal of a rule or a subpattern.
pub(super) struct Literal {
    pub pattern: Pattern,
    /// For `#[token]`, its length in bytes.
    pub token_len: Option<usize>,
    pub is_bytes: bool,
}

impl Literal {
    pub(super) fn parse(input: &mut Input, form: Form) -> Result<Self> {
        let token_len = |len| (form == Form::Literal).then_some(len);
        let span = input.span();
        if let Some(bytes) = input.byte_string() {
            let spelled = |&byte: &u8| match byte {
                ..0x80 if form == Form::Pattern => char::from(byte).to_string(),
                _ => format!("\\x{byte:02X}"),
            };
            return Ok(Self {
                pattern: Pattern::new(bytes.iter().map(spelled).collect(), span),
                token_len: token_len(bytes.len()),
                is_bytes: true,
            });
        }
        let text = Pattern::parse(input)?;
        let token_len = token_len(text.value.len());
        let pattern = if form == Form::Literal { Pattern::new(escape(&text.value), text.span) } else { text };
        Ok(Self { pattern, token_len, is_bytes: false })
    }
}

pub(super) struct RuleSyntax {
    pub literal: Literal,
    pub priority: Option<i32>,
    pub case: Case,
    pub callback: Option<TokenStream>,
    pub modes: Vec<Ident>,
    pub switch: Option<Switch>,
    /// The error for a spelling of logos's, which holds unless the lexer has `compat = logos`.
    pub foreign: Option<Error>,
}

impl RuleSyntax {
    /// Reads only the literal.
    pub(super) fn bare(input: &mut Input, form: Form) -> Result<Self> {
        let literal = Literal::parse(input, form)?;
        Ok(Self {
            literal,
            priority: None,
            case: Case::Sensitive,
            callback: None,
            modes: Vec::new(),
            switch: None,
            foreign: None,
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
            let name = option_name(input, OPTIONS, &["ignore", "allow_greedy"])?;
            if !seen.insert(name.to_string()) {
                return Err(repeated(&name));
            }
            rule.option(&name, input)?;
        }
        Ok(rule)
    }

    fn option(&mut self, name: &Ident, input: &mut Input) -> Result<()> {
        match name.to_string().as_str() {
            "priority" => self.priority = Some(number(name, input, "2")?),
            "ignore" => {
                let wrong =
                    || Error::new(name.span(), "only case can be ignored\nhelp: write `ignore(case)`");
                let inner = &mut Input::inside(&input.group(Delimiter::Parenthesis).ok_or_else(wrong)?);
                inner
                    .keyword("case")
                    .filter(|_| comma(inner).is_ok_and(|has_more| !has_more))
                    .ok_or_else(wrong)?;
                (self.case, self.foreign) = (Case::Ignored, Some(foreign(name, "write `ignore_case`")));
            }
            "allow_greedy" => {
                boolean(name, input)?;
                self.foreign = Some(foreign(name, "remove it, since `.*` needs no permission"));
            }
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
                    "a rule changes the mode in one way at most\nhelp: keep one of `push`, `pop` and `goto`",
                ));
            }
            "push" => {
                self.switch = Some(Switch::Push(equals(name, input, "string").and_then(|()| mode(input))?))
            }
            "goto" => {
                self.switch = Some(Switch::Goto(equals(name, input, "body").and_then(|()| mode(input))?))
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

/// The error for an option of logos's in a lexer without `compat = logos`.
pub(super) fn foreign(name: &Ident, instead: &str) -> Error {
    Error::new(
        name.span(),
        format!("unknown option `{name}`\nhelp: {instead}, or add `#[lexer(compat = logos)]`"),
    )
}

/// Reads a name out of `own`, or out of `logos`, which are not offered.
pub(super) fn option_name(input: &mut Input, own: &[&str], logos: &[&str]) -> Result<Ident> {
    let is_foreign = input.clone().ident().is_some_and(|name| logos.contains(&name.to_string().as_str()));
    one_of("option", input, if is_foreign { logos } else { own })
}

/// Whether an option comes next, even a misspelt one, rather than a callback.
fn starts_option(input: &Input) -> bool {
    let mut rest = input.clone();
    let Some(name) = rest.ident().map(|name| name.to_string()) else { return false };
    let is_alone = rest.is_empty() || rest.has(",");
    rest.has("=")
        || (name == "ignore" && rest.group(Delimiter::Parenthesis).is_some())
        || (is_alone
            && ((OPTIONS.contains(&name.as_str()) && name != "goto")
                || strsim::levenshtein(&name, "ignore_case") <= 2))
}

/// Takes the tokens up to the next option. A comma alone does not end a callback, which may have
/// one between generic arguments.
pub(super) fn callback(input: &mut Input) -> Result<TokenStream> {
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
