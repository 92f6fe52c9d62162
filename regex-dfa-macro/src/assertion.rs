//! `assert_equivalent!`, `assert_subset!` and `assert_disjoint!`.

use proc_macro2::TokenStream;
use regex_dfa_compiler::construction::{Operator, compile_formula, quoted};
use syn::parse::{ParseStream, Parser};
use syn::{Error, Ident, Result, Token};

use crate::arguments::eat;
use crate::formula::{Formula, language_options};
use crate::{errors, sources};

pub(crate) fn expand(input: TokenStream) -> TokenStream {
    let error = check.parse2(input).err().map(errors::to_tokens);
    error.into_iter().chain([sources::take()]).collect()
}

fn check(input: ParseStream) -> Result<()> {
    let claim = input.parse::<Ident>()?;
    input.parse::<Token![;]>()?;
    let mut first = Formula::parse(input)?;
    if !eat(input, Token![,]) || input.is_empty() {
        return Err(Error::new(
            first.span(),
            format!("expected two patterns\nhelp: write `assert_{claim}!(\"a\", \"b\")`"),
        ));
    }
    let mut second = Formula::parse(input)?;
    let (options, definitions) = language_options(input, &[], |_, _| Ok(()))?;
    definitions.paste_into(first.patterns().chain(second.patterns()), &options)?;
    let witness = |left: &Formula, operator, right| {
        Ok::<_, Error>(
            left.joined(operator, right).compile(&options, compile_formula)?.automaton.shortest_accepted(),
        )
    };

    let (cause, detail, example) = if claim == "disjoint" {
        ("the patterns overlap", "matches both", witness(&first, Operator::And, &second)?)
    } else {
        let cause = if claim == "subset" {
            "the first pattern is no subset of the second"
        } else {
            "the patterns are not equivalent"
        };
        let only_first = witness(&first, Operator::Minus, &second)?;
        let only_second = if claim == "subset" { None } else { witness(&second, Operator::Minus, &first)? };
        let symbols =
            |example: &[u8]| std::str::from_utf8(example).map_or(example.len(), |text| text.chars().count());
        let rank = |example: &Option<Vec<u8>>| {
            example
                .as_deref()
                .map_or((usize::MAX, 0), |bytes| (symbols(bytes), quoted(bytes).chars().count()))
        };
        if rank(&only_second) < rank(&only_first) {
            (cause, "matches the second but not the first", only_second)
        } else {
            (cause, "matches the first but not the second", only_first)
        }
    };
    example.map_or(Ok(()), |example| {
        Err(Error::new(first.span(), format!("{cause}: {} {detail}", quoted(&example))))
    })
}
