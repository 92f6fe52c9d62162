//! The pieces of argument lists that the macros share.

use std::str::FromStr;

use proc_macro2::{Ident, TokenStream, TokenTree};
use regex_dfa_compiler::construction::{Input, Options};
use regex_dfa_compiler::sorted::SortedSet;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Error, Lit, LitInt, LitStr, Result, Token};

use crate::spelling;

/// Splits off the path of the library, which its wrapper macros put before a `;`.
pub(crate) fn split_crate_path(input: TokenStream) -> (TokenStream, TokenStream) {
    let mut tokens = input.into_iter();
    let is_end = |token: &TokenTree| matches!(token, TokenTree::Punct(punct) if punct.as_char() == ';');
    (tokens.by_ref().take_while(|token| !is_end(token)).collect(), tokens.collect())
}

/// Reads a pattern, which must be a string literal.
pub(crate) fn pattern(input: ParseStream) -> Result<LitStr> {
    let (span, is_missing) = (input.span(), input.is_empty());
    let help = match input.parse() {
        Ok(Lit::Str(literal)) if literal.suffix().is_empty() => return Ok(literal),
        Ok(Lit::ByteStr(_)) => r#"write a plain string and add the `bytes` option, as in `r"\xFF+", bytes`"#,
        _ if is_missing => r#"write the pattern first, as in `r"[a-z]+"`"#,
        Ok(_) => r#"put the pattern in double quotes, as in `r"[a-z]+"`"#,
        Err(_) => {
            "a macro cannot see values; write the pattern here, or use `regex_dfa::dynamic` for one known only at run time"
        }
    };
    Err(Error::new(span, format!("expected the pattern as a string literal\nhelp: {help}")))
}

/// Reads `, name` and `, name = value` to the end. `read` takes each name that is among `valid`.
pub(crate) fn options(
    input: ParseStream,
    valid: &[&str],
    mut read: impl FnMut(&Ident, ParseStream) -> Result<()>,
) -> Result<()> {
    let mut seen = SortedSet::default();
    while let Some(name) = next_option(input, valid)? {
        if !seen.insert(name.to_string()) {
            return Err(repeated(&name));
        }
        read(&name, input)?;
    }
    Ok(())
}

fn next_option(input: ParseStream, valid: &[&str]) -> Result<Option<Ident>> {
    if !input.is_empty() && input.parse::<Option<Token![,]>>()?.is_none() {
        return Err(input.error("expected `,`\nhelp: options follow the pattern, with a comma before each"));
    }
    if input.is_empty() { Ok(None) } else { one_of("option", input, valid).map(Some) }
}

pub(crate) fn repeated(name: &Ident) -> Error {
    Error::new(name.span(), format!("option `{name}` is given twice\nhelp: remove one of them"))
}

/// Reads a name out of `valid`.
pub(crate) fn one_of(what: &str, input: ParseStream, valid: &[&str]) -> Result<Ident> {
    let name = Ident::parse_any(input).map_err(|error| {
        Error::new(
            error.span(),
            format!("expected the name of the {what}\nhelp: the choices are {}", spelling::list(valid)),
        )
    })?;
    if valid.iter().any(|valid| name == valid) {
        Ok(name)
    } else {
        Err(spelling::unknown(what, &name, valid))
    }
}

/// Reads the `=` after `name`.
pub(crate) fn equals(name: &Ident, input: ParseStream, example: &str) -> Result<()> {
    let missing = |_| {
        Error::new(name.span(), format!("option `{name}` needs a value\nhelp: write `{name} = {example}`"))
    };
    input.parse::<Token![=]>().map(drop).map_err(missing)
}

/// Checks that no value follows `name`.
pub(crate) fn flag(name: &Ident, input: ParseStream) -> Result<()> {
    if input.peek(Token![=]) {
        return Err(input
            .error(format!("option `{name}` takes no value\nhelp: write `{name}` alone, or leave it out")));
    }
    Ok(())
}

/// Reads `= number` after `name`.
pub(crate) fn number<N: FromStr>(name: &Ident, input: ParseStream, example: &str) -> Result<N> {
    equals(name, input, example)?;
    let span = input.span();
    let number = input.parse::<LitInt>().ok().and_then(|literal| literal.base10_digits().parse().ok());
    number.ok_or_else(|| {
        Error::new(span, format!("option `{name}` takes a whole number\nhelp: write `{name} = {example}`"))
    })
}

/// Reads the rest of `bytes`, `max_states` or `max_work`.
pub(crate) fn construction_option(name: &Ident, input: ParseStream, options: &mut Options) -> Result<()> {
    if name == "max_states" {
        options.limits.max_states = number(name, input, "40000")?;
    } else if name == "max_work" {
        options.limits.max_work = number(name, input, "200_000_000")?;
    } else {
        flag(name, input)?;
        options.input = Input::Bytes;
    }
    Ok(())
}
