//! The syntax of one rule: `"pattern", callback, options`.

use proc_macro2::Ident;
use quote::ToTokens;
use regex_dfa_compiler::construction::{Case, Dialect, escape};
use regex_dfa_compiler::sorted::SortedSet;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Error, LitByteStr, Result, Token, parenthesized, token};

use super::callback::{Callback, OPTIONS, starts_option};
use crate::arguments::{boolean, dialect, eat, equals, flag, number, one_of, repeated, word};
use crate::pattern::Pattern;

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
    pub(super) fn parse(input: ParseStream, form: Form) -> Result<Self> {
        let token_len = |len| (form == Form::Literal).then_some(len);
        let span = input.span();
        if input.peek(LitByteStr) {
            let bytes = input.parse::<LitByteStr>()?.value();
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
    /// Its own `syntax`, if it has one.
    pub dialect: Option<Dialect>,
    pub callback: Option<Callback>,
    pub modes: Vec<Ident>,
    pub switch: Option<Switch>,
    /// The error for a spelling of logos's, which holds unless the lexer has `compat = logos`.
    pub foreign: Option<Error>,
    /// A `pop` that stands where logos takes a callback.
    leading_pop: Option<Ident>,
}

impl RuleSyntax {
    /// Reads only the literal.
    pub(super) fn bare(input: ParseStream, form: Form) -> Result<Self> {
        let literal = Literal::parse(input, form)?;
        Ok(Self {
            literal,
            priority: None,
            case: Case::Sensitive,
            dialect: None,
            callback: None,
            modes: Vec::new(),
            switch: None,
            foreign: None,
            leading_pop: None,
        })
    }

    pub(super) fn parse(input: ParseStream, form: Form, is_logos: bool) -> Result<Self> {
        let mut rule = Self::bare(input, form)?;
        let mut seen = SortedSet::default();
        while comma(input)? {
            if seen.is_empty() && (!starts_option(input) || (is_logos && names_function(input))) {
                seen.insert("callback".into());
                rule.callback = Some(Callback::parse(input)?);
                continue;
            }
            let name = option_name(input, OPTIONS, &["ignore", "allow_greedy"])?;
            if seen.is_empty() && name == "pop" {
                rule.leading_pop = Some(name.clone());
            }
            if !seen.insert(name.to_string()) {
                return Err(repeated(&name));
            }
            rule.option(&name, input)?;
        }
        Ok(rule)
    }

    /// Takes a leading `pop` for the user's function, as logos does.
    pub(super) fn call_pop(&mut self) {
        if let (Some(name), None) = (&self.leading_pop, &self.callback) {
            (self.callback, self.switch) = (Some(Callback(name.to_token_stream())), None);
        }
    }

    fn option(&mut self, name: &Ident, input: ParseStream) -> Result<()> {
        match name.to_string().as_str() {
            "priority" => self.priority = Some(number(name, input, "2")?),
            "ignore" => {
                let wrong =
                    || Error::new(name.span(), "only case can be ignored\nhelp: write `ignore(case)`");
                if !input.peek(token::Paren) {
                    return Err(wrong());
                }
                let inner;
                parenthesized!(inner in input);
                if !inner.parse::<Ident>().is_ok_and(|what| what == "case") || comma(&inner).unwrap_or(true) {
                    return Err(wrong());
                }
                (self.case, self.foreign) = (Case::Ignored, Some(foreign(name, "write `ignore_case`")));
            }
            "allow_greedy" => {
                boolean(name, input)?;
                self.foreign = Some(foreign(name, "remove it, since `.*` needs no permission"));
            }
            "ignore_case" => self.case = flag(name, input).map(|()| Case::Ignored)?,
            "syntax" => self.dialect = Some(dialect(name, input)?),
            "callback" => {
                equals(name, input, "|lex| lex.slice().len()")?;
                self.callback = Some(Callback::parse(input)?);
            }
            "mode" => {
                equals(name, input, "default | string")?;
                self.modes.push(mode(input)?);
                while eat(input, Token![|]) {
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
pub(super) fn comma(input: ParseStream) -> Result<bool> {
    if !input.is_empty() && !eat(input, Token![,]) {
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
pub(super) fn option_name(input: ParseStream, own: &[&str], logos: &[&str]) -> Result<Ident> {
    let is_foreign = input.cursor().ident().is_some_and(|(name, _)| logos.iter().any(|known| name == known));
    one_of("option", input, if is_foreign { logos } else { own })
}

/// Whether a lone name comes next that is no complete option, and so for logos is a callback.
fn names_function(input: ParseStream) -> bool {
    let rest = input.fork();
    rest.parse::<Ident>().is_ok_and(|name| name != "pop" && name != "ignore_case")
        && (rest.is_empty() || rest.peek(Token![,]))
}

fn mode(input: ParseStream) -> Result<Ident> {
    word(input, "expected the name of a mode\nhelp: write it without quotes, as in `push = string`")
        .map(|name| name.unraw())
}
