//! The pieces of argument lists that the macros share.

use std::str::FromStr;

use proc_macro2::{Ident, Punct, TokenStream, TokenTree};
use quote::ToTokens;
use regex_dfa_compiler::construction::{Dialect, Haystack, Options};
use regex_dfa_compiler::sorted::SortedSet;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Peek};
use syn::{Error, Lit, LitStr, Path, Result, Token};

use crate::spelling;

/// Splits off the path of the library, which its wrapper macros put before a `;`.
pub(crate) fn split_crate_path(input: TokenStream) -> (TokenStream, TokenStream) {
    let mut tokens = input.into_iter();
    let is_end = |token: &TokenTree| matches!(token, TokenTree::Punct(punct) if punct.as_char() == ';');
    (tokens.by_ref().take_while(|token| !is_end(token)).collect(), tokens.collect())
}

/// Reads `sign`, which is one character, if it comes next.
pub(crate) fn eat(input: ParseStream, sign: impl Peek) -> bool {
    input.peek(sign) && input.parse::<Punct>().is_ok()
}

/// Fails unless all has been read.
pub(crate) fn finish(input: ParseStream) -> Result<()> {
    if input.is_empty() {
        Ok(())
    } else {
        Err(input.error("unexpected token\nhelp: remove it, or put a comma before it"))
    }
}

/// Reads a name or a keyword, or fails with `message`.
pub(crate) fn word(input: ParseStream, message: &str) -> Result<Ident> {
    Ident::parse_any(input).map_err(|_| Error::new(input.span(), message))
}

/// Reads a string literal that has no suffix.
pub(crate) fn string(input: ParseStream) -> Option<LitStr> {
    input.fork().parse::<LitStr>().ok().filter(|literal| literal.suffix().is_empty())?;
    input.parse().ok()
}

/// Reads `, name` and `, name = value` to the end. `read` takes each name that is among `valid`.
pub(crate) fn options(
    input: ParseStream,
    valid: &[&str],
    read: impl FnMut(&Ident, ParseStream) -> Result<()>,
) -> Result<()> {
    comma_before_option(input)?;
    option_list(input, valid, read)
}

/// As [`options`], without a comma before the first.
pub(crate) fn option_list(
    input: ParseStream,
    valid: &[&str],
    mut read: impl FnMut(&Ident, ParseStream) -> Result<()>,
) -> Result<()> {
    let mut seen = SortedSet::default();
    while !input.is_empty() {
        let name = one_of("option", input, valid)?;
        if !seen.insert(name.to_string()) && name != "subpattern" {
            return Err(repeated(&name));
        }
        read(&name, input)?;
        comma_before_option(input)?;
    }
    Ok(())
}

pub(crate) fn comma_before_option(input: ParseStream) -> Result<()> {
    if !input.is_empty() && !eat(input, Token![,]) {
        return Err(input.error("expected `,`\nhelp: options follow the pattern, with a comma before each"));
    }
    Ok(())
}

pub(crate) fn repeated(name: &Ident) -> Error {
    Error::new(name.span(), format!("option `{name}` is given twice\nhelp: remove one of them"))
}

/// Reads a name out of `valid`.
pub(crate) fn one_of(what: &str, input: ParseStream, valid: &[&str]) -> Result<Ident> {
    let name = word(
        input,
        &format!("expected the name of the {what}\nhelp: the choices are {}", spelling::list(valid)),
    )?;
    if valid.iter().any(|valid| name == valid) {
        Ok(name)
    } else {
        Err(spelling::unknown(what, &name, valid))
    }
}

/// Reads the `=` after `name`.
pub(crate) fn equals(name: &Ident, input: ParseStream, example: &str) -> Result<()> {
    let missing = || {
        Error::new(name.span(), format!("option `{name}` needs a value\nhelp: write `{name} = {example}`"))
    };
    eat(input, Token![=]).then_some(()).ok_or_else(missing)
}

/// Checks that no value follows `name`.
pub(crate) fn flag(name: &Ident, input: ParseStream) -> Result<()> {
    if input.peek(Token![=]) {
        return Err(input
            .error(format!("option `{name}` takes no value\nhelp: write `{name}` alone, or leave it out")));
    }
    Ok(())
}

/// Reads `= true` or `= false` after `name`.
pub(crate) fn boolean(name: &Ident, input: ParseStream) -> Result<bool> {
    equals(name, input, "false")?;
    Ok(one_of("value", input, &["true", "false"])? == "true")
}

/// Reads `= choice` after `name`, and gives the value of that choice.
pub(crate) fn choice<T: Copy>(name: &Ident, input: ParseStream, choices: &[(&str, T)]) -> Result<T> {
    let names: Vec<_> = choices.iter().map(|choice| choice.0).collect();
    equals(name, input, names[names.len() - 1])?;
    let chosen = one_of("value", input, &names)?.to_string();
    Ok(choices[names.iter().position(|name| *name == chosen).unwrap_or_default()].1)
}

/// Reads `= number` after `name`.
pub(crate) fn number<N: FromStr>(name: &Ident, input: ParseStream, example: &str) -> Result<N> {
    equals(name, input, example)?;
    let span = input.span();
    let number = match input.parse() {
        Ok(Lit::Int(number)) => number.base10_digits().parse().ok(),
        _ => None,
    };
    number.ok_or_else(|| {
        Error::new(span, format!("option `{name}` takes a whole number\nhelp: write `{name} = {example}`"))
    })
}

/// Reads the rest of `syntax`, where textbook notation is no choice.
pub(crate) fn dialect(name: &Ident, input: ParseStream) -> Result<Dialect> {
    choice(name, input, &[("rust", Dialect::Rust), ("pcre", Dialect::Pcre)])
}

/// Reads the rest of `bytes`, `max_states` or `max_work`.
pub(crate) fn construction_option(name: &Ident, input: ParseStream, options: &mut Options) -> Result<()> {
    if name == "max_states" {
        options.limits.max_states = number(name, input, "40000")?;
    } else if name == "max_work" {
        options.limits.max_work = number(name, input, "200_000_000")?;
    } else {
        flag(name, input)?;
        options.input = Haystack::Bytes;
    }
    Ok(())
}

/// Reads the name of a `what`, which is not among those `defined`.
pub(crate) fn new_name<T>(
    what: &str,
    input: ParseStream,
    defined: &[(Ident, T)],
    example: &str,
) -> Result<Ident> {
    let name = word(input, &format!("expected the {what}'s name\nhelp: write `{what} {example}`"))?;
    if defined.iter().any(|(other, _)| other.unraw() == name.unraw()) {
        return Err(Error::new(
            name.span(),
            format!("{what} `{name}` is defined twice\nhelp: rename or remove one of them"),
        ));
    }
    Ok(name)
}

/// Reads `=` after `name`, and then a type, a path or a lifetime.
pub(crate) fn value_after<T>(
    name: &Ident,
    input: ParseStream,
    example: &str,
    parse: fn(ParseStream) -> Result<T>,
) -> Result<T> {
    equals(name, input, example)?;
    let wrong = input.error(format!("expected a type or a path\nhelp: write `{name} = {example}`"));
    parse(input).map_err(|_| wrong)
}

/// Reads `= path` after `crate`.
pub(crate) fn crate_option(name: &Ident, input: ParseStream) -> Result<TokenStream> {
    value_after(name, input, "::regex_dfa", Path::parse_mod_style).map(ToTokens::into_token_stream)
}
