//! The token type that a lexer is implemented for, and its source's lifetime.

use proc_macro::{Group, TokenStream, TokenTree};

use super::settings::Settings;
use crate::spelling;
use crate::tokens::{Error, Input, Item, ParameterKind, template};

#[derive(Default)]
pub(super) struct Generics {
    /// The source's lifetime.
    pub lifetime: TokenStream,
    /// The parameters that `token_type` holds, each with a comma after it.
    pub parameters: TokenStream,
    /// `lifetime` and a comma, unless it is among the parameters.
    pub added_lifetime: TokenStream,
    pub token_type: TokenStream,
    /// `token_type` for a source with the lifetime `'__other`.
    pub rebound: TokenStream,
    pub predicates: TokenStream,
    types: Vec<(String, TokenStream)>,
}

impl Generics {
    /// It also rewrites the types in `settings` in terms of the parameters that are left.
    pub(super) fn new(item: &Item, settings: &mut Settings, errors: &mut Vec<Error>) -> Self {
        let names = |kind| -> Vec<String> {
            item.parameters.iter().filter(|one| one.kind == kind).map(|one| one.name.to_string()).collect()
        };
        let (lifetimes, type_names) = (names(ParameterKind::Lifetime), names(ParameterKind::Type));
        let own = match settings.lifetime.as_ref().map(|chosen| (chosen, chosen.to_string())) {
            Some((_, name)) if name == "none" => None,
            Some((_, name)) if lifetimes.contains(&name) => Some(name),
            Some((chosen, name)) => {
                let choices = spelling::list(&[&lifetimes[..], &["none".into()]].concat());
                errors.push(Error::over(
                    chosen,
                    format!("the enum has no lifetime `{name}`\nhelp: the choices are {choices}"),
                ));
                lifetimes.first().cloned()
            }
            None => lifetimes.first().cloned(),
        };
        let is_free = |name: &str| !lifetimes.iter().any(|known| known == name);
        let name = own.as_deref().unwrap_or(if is_free("'source") { "'source" } else { "'__source" });
        let lifetime: TokenStream = name.parse().expect("this is a lifetime");

        // As in logos, a type may call the source's lifetime `'s`, or leave it out.
        let mut types = Vec::from_iter(is_free("'s").then(|| ("'s".into(), lifetime.clone())));
        for (name, concrete) in &settings.types {
            if !type_names.contains(&name.to_string()) {
                let message = format!(
                    "the enum has no type parameter `{name}`\nhelp: declare it, as in `enum {}<{name}>`, or remove this",
                    item.name
                );
                errors.push(Error::new(name.span(), message));
                continue;
            }
            let concrete = replaced(
                &with_lifetimes(concrete),
                &[&types[..], &[("'_".into(), lifetime.clone())]].concat(),
            );
            types.push((name.to_string(), concrete));
        }
        // The error itself stands in for a type that is missing, and the compiler reports it once.
        if let Some(error) = errors.first().filter(|_| settings.names_types()) {
            types.extend(type_names.iter().map(|name| (name.clone(), error.clone().into_compile_error())));
        }
        for given in [&mut settings.error, &mut settings.extras].into_iter().flatten() {
            *given = replaced(given, &types);
        }

        let (mut parameters, mut arguments) = (TokenStream::new(), TokenStream::new());
        for parameter in &item.parameters {
            let (name, declaration) =
                (replaced(&parameter.name, &types), replaced(&parameter.declaration, &types));
            arguments.extend(template!([name] #name,));
            if !types.iter().any(|(known, _)| *known == parameter.name.to_string()) {
                parameters.extend(template!([declaration] #declaration,));
            }
        }
        let name_token = TokenTree::from(item.name.clone());
        let token_type = template!([name_token, arguments] #name_token<#arguments>);
        let rebound = replaced(&token_type, &rebindings(item, name));
        let mut added_lifetime =
            if own.is_none() { template!([lifetime] #lifetime,) } else { TokenStream::new() };
        if rebound.to_string().contains("'__other") {
            parameters = [std::mem::take(&mut added_lifetime), parameters].into_iter().collect();
        }
        // A bound on concrete types would hold only for this source, and hide that it holds for all.
        let is_open = |name: &String| !types.iter().any(|(known, _)| known == name);
        let is_settled = |predicate: &TokenStream| {
            let named: Vec<_> = type_names.iter().filter(|name| mentions(predicate, name)).collect();
            !named.is_empty() && !named.into_iter().any(is_open)
        };
        let open = predicates(item).filter(|predicate| !is_settled(predicate));
        let predicates = replaced(&open.flat_map(|one| template!([one] #one,)).collect(), &types);
        Self { lifetime, parameters, added_lifetime, token_type, rebound, predicates, types }
    }

    /// A field's type, with the concrete types put in.
    pub(super) fn concrete(&self, field: &TokenStream) -> TokenStream {
        let types: Vec<_> = self.types.iter().filter(|(name, _)| !name.starts_with('\'')).cloned().collect();
        replaced(field, &types)
    }
}

fn predicates(item: &Item) -> impl Iterator<Item = TokenStream> {
    let mut input = Input::new(item.predicates.clone());
    std::iter::from_fn(move || {
        let predicate = input.until(&[","]);
        input.eat(",");
        (!predicate.is_empty()).then_some(predicate)
    })
}

/// The lifetimes that change with the source's. If a bound ties it to another, that is all of them.
fn rebindings(item: &Item, source: &str) -> Vec<(String, TokenStream)> {
    let lifetimes = || item.parameters.iter().filter(|one| one.kind == ParameterKind::Lifetime);
    let is_tied = lifetimes().map(|one| one.declaration.clone()).chain(predicates(item)).any(|bound| {
        let text = bound.to_string();
        text.starts_with('\'') && text.contains(':') && mentions(&bound, source)
    });
    let tied = lifetimes().filter(|_| is_tied).map(|one| one.name.to_string());
    tied.chain([source.into()]).map(|name| (name, template!([] '__other))).collect()
}

fn mentions(tokens: &TokenStream, name: &str) -> bool {
    replaced(tokens, &[(name.into(), template!([] __found))]).to_string().contains("__found")
}

/// Rewrites `tokens` and the groups in them. `rewrite` gets those of one level.
fn rewritten(tokens: &TokenStream, rewrite: &dyn Fn(&[TokenTree]) -> TokenStream) -> TokenStream {
    let inner = tokens.clone().into_iter().map(|token| {
        let TokenTree::Group(old) = token else { return token };
        let mut new = Group::new(old.delimiter(), rewritten(&old.stream(), rewrite));
        new.set_span(old.span());
        new.into()
    });
    rewrite(&inner.collect::<Vec<_>>())
}

fn is_sign(token: Option<&TokenTree>, sign: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if *punct == sign)
}

/// `tokens` with each of some names and lifetimes replaced.
fn replaced(tokens: &TokenStream, replacements: &[(String, TokenStream)]) -> TokenStream {
    rewritten(tokens, &|tokens| {
        let (mut result, mut at) = (TokenStream::new(), 0);
        while at < tokens.len() {
            let len = 1 + usize::from(is_sign(tokens.get(at), '\''));
            let name: String = tokens[at..at + len].iter().map(ToString::to_string).collect();
            let is_in_path = at >= 2 && is_sign(tokens.get(at - 1), ':') && is_sign(tokens.get(at - 2), ':');
            match replacements.iter().find(|(known, _)| *known == name && !is_in_path) {
                Some((_, replacement)) => result.extend(replacement.clone()),
                None => result.extend(tokens[at..at + len].iter().cloned()),
            }
            at += len;
        }
        result
    })
}

/// `tokens` with `'_` in each reference that has no lifetime.
fn with_lifetimes(tokens: &TokenStream) -> TokenStream {
    rewritten(tokens, &|tokens| {
        let mut result = TokenStream::new();
        for (at, token) in tokens.iter().enumerate() {
            result.extend([token.clone()]);
            if is_sign(Some(token), '&') && !is_sign(tokens.get(at + 1), '\'') {
                result.extend(template!([] '_));
            }
        }
        result
    })
}
