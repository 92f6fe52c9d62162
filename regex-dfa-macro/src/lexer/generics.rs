//! The token type that a lexer is implemented for, and its source's lifetime.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::visit_mut::VisitMut;
use syn::{DeriveInput, Error, GenericParam, Lifetime, Type, WherePredicate, parse_quote};

use super::settings::{Settings, SourceLifetime};
use super::substitution::Substitution;
use crate::{errors, spelling};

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
    types: Vec<(Ident, Type)>,
}

impl Generics {
    /// It also rewrites the types in `settings` in terms of the parameters that are left.
    pub(super) fn new(item: &DeriveInput, settings: &mut Settings, errors: &mut Vec<Error>) -> Self {
        let own = own_lifetime(item, settings, errors);
        let lifetime = own.clone().unwrap_or_else(|| {
            generated(if declares(item, &generated("'source")) { "'__source" } else { "'source" })
        });
        let mut concrete = substitution(item, settings, &lifetime, errors);
        for given in [&mut settings.error, &mut settings.extras].into_iter().flatten() {
            concrete.visit_type_mut(given);
        }

        let (name, (_, arguments, _)) = (&item.ident, item.generics.split_for_impl());
        let token_type = concrete.applied(&parse_quote!(#name #arguments));
        let mut rebinding = rebinding(item, &lifetime);
        let rebound = rebinding.applied(&token_type);

        let mut parameters = open_parameters(item, &concrete);
        let mut added_lifetime = if own.is_none() { quote!(#lifetime,) } else { TokenStream::new() };
        if rebinding.has_replaced {
            parameters = [std::mem::take(&mut added_lifetime), parameters].into_iter().collect();
        }
        Self {
            lifetime: lifetime.into_token_stream(),
            parameters,
            added_lifetime,
            token_type: token_type.into_token_stream(),
            rebound: rebound.into_token_stream(),
            predicates: open_predicates(item, &concrete),
            types: concrete.types,
        }
    }

    /// A field's type, with the concrete types put in.
    pub(super) fn concrete(&self, field: &Type) -> Type {
        Substitution::new(self.types.clone(), Vec::new()).applied(field)
    }
}

fn generated(name: &str) -> Lifetime {
    Lifetime::new(name, Span::call_site())
}

fn lifetimes(item: &DeriveInput) -> impl Iterator<Item = &Lifetime> {
    item.generics.lifetimes().map(|parameter| &parameter.lifetime)
}

fn declares(item: &DeriveInput, lifetime: &Lifetime) -> bool {
    lifetimes(item).any(|known| known == lifetime)
}

fn type_names(item: &DeriveInput) -> impl Iterator<Item = &Ident> {
    item.generics.type_params().map(|parameter| &parameter.ident)
}

fn predicates(item: &DeriveInput) -> impl Iterator<Item = &WherePredicate> {
    item.generics.where_clause.iter().flat_map(|clause| &clause.predicates)
}

/// The enum's lifetime that is the source's.
fn own_lifetime(item: &DeriveInput, settings: &Settings, errors: &mut Vec<Error>) -> Option<Lifetime> {
    let unknown = match &settings.lifetime {
        None => return lifetimes(item).next().cloned(),
        Some(SourceLifetime::Word(word)) if word == "none" => return None,
        Some(SourceLifetime::Word(word)) => word.to_token_stream(),
        Some(SourceLifetime::Named(chosen)) => match lifetimes(item).find(|known| *known == chosen) {
            Some(known) => return Some(known.clone()),
            None => chosen.to_token_stream(),
        },
    };
    let choices: Vec<_> = lifetimes(item).map(Lifetime::to_string).chain(["none".into()]).collect();
    let message =
        format!("the enum has no lifetime `{unknown}`\nhelp: the choices are {}", spelling::list(&choices));
    errors.push(Error::new_spanned(unknown, message));
    lifetimes(item).next().cloned()
}

/// What the `type` settings say.
fn substitution(
    item: &DeriveInput,
    settings: &Settings,
    source: &Lifetime,
    errors: &mut Vec<Error>,
) -> Substitution {
    // As in logos, a type may call the source's lifetime `'s`, or leave it out.
    let alias = Some(generated("'s")).filter(|alias| !declares(item, alias));
    let mut all = Substitution::new(Vec::new(), Vec::from_iter(alias.map(|alias| (alias, source.clone()))));
    for (name, concrete) in &settings.types {
        if type_names(item).any(|known| known == name) {
            let mut with_elided = all.clone();
            with_elided.lifetimes.push((generated("'_"), source.clone()));
            all.types.push((name.clone(), with_elided.applied(concrete)));
        } else {
            let message = format!(
                "the enum has no type parameter `{name}`\nhelp: declare it, as in `enum {}<{name}>`, or remove this",
                item.ident
            );
            errors.push(Error::new(name.span(), message));
        }
    }
    // The error itself stands in for a type that is missing, and the compiler reports it once.
    if let Some(error) =
        errors.iter().find(|error| errors::is_shown(error)).filter(|_| settings.names_types())
    {
        let stand_in = Type::Verbatim(errors::to_tokens(error.clone()));
        all.types.extend(type_names(item).map(|name| (name.clone(), stand_in.clone())));
    }
    all
}

/// The parameters that have no concrete type, with their bounds and without their defaults.
fn open_parameters(item: &DeriveInput, concrete: &Substitution) -> TokenStream {
    let mut list = TokenStream::new();
    for mut parameter in item.generics.params.iter().cloned() {
        match &mut parameter {
            GenericParam::Type(one) if concrete.has_type(&one.ident) => continue,
            GenericParam::Type(one) => (one.attrs, one.default) = (Vec::new(), None),
            GenericParam::Const(one) => (one.attrs, one.default) = (Vec::new(), None),
            GenericParam::Lifetime(one) => one.attrs.clear(),
        }
        concrete.clone().visit_generic_param_mut(&mut parameter);
        list.extend(quote!(#parameter,));
    }
    list
}

/// A bound on concrete types alone would hold only for this source, and hide that it holds for all.
fn open_predicates(item: &DeriveInput, concrete: &Substitution) -> TokenStream {
    let mut list = TokenStream::new();
    for mut predicate in predicates(item).cloned() {
        let named: Vec<_> = type_names(item).filter(|name| mentions(&predicate, name)).collect();
        if named.is_empty() || !named.iter().all(|name| concrete.has_type(name)) {
            concrete.clone().visit_where_predicate_mut(&mut predicate);
            list.extend(quote!(#predicate,));
        }
    }
    list
}

fn mentions(predicate: &WherePredicate, name: &Ident) -> bool {
    let mut probe = Substitution::new(vec![(name.clone(), parse_quote!(_))], Vec::new());
    probe.visit_where_predicate_mut(&mut predicate.clone());
    probe.has_replaced
}

/// Replaces the lifetimes that change with the source's. If a bound ties it to another, that is all of them.
fn rebinding(item: &DeriveInput, source: &Lifetime) -> Substitution {
    let declared = item.generics.lifetimes().map(|one| (&one.lifetime, &one.bounds));
    let required = predicates(item).filter_map(|predicate| match predicate {
        WherePredicate::Lifetime(one) => Some((&one.lifetime, &one.bounds)),
        _ => None,
    });
    let is_tied = declared
        .chain(required)
        .any(|(longer, bounds)| bounds.iter().any(|shorter| longer == source || shorter == source));
    let changed = lifetimes(item).filter(|_| is_tied).chain([source]);
    Substitution::new(Vec::new(), changed.map(|name| (name.clone(), generated("'__other"))).collect())
}
