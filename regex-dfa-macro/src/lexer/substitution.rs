//! Putting types and lifetimes in the place of others.

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{BoundLifetimes, Expr, GenericParam, Lifetime, Path, TraitBound, Type, TypeReference};

use crate::hygiene::keep_precedence;

#[derive(Clone, Default)]
pub(super) struct Substitution {
    pub types: Vec<(Ident, Type)>,
    /// One for `'_` also goes into each reference that has no lifetime.
    pub lifetimes: Vec<(Lifetime, Lifetime)>,
    /// Those that an enclosing `for<...>` declares.
    bound: Vec<Lifetime>,
    pub has_replaced: bool,
}

impl Substitution {
    pub(super) fn new(types: Vec<(Ident, Type)>, lifetimes: Vec<(Lifetime, Lifetime)>) -> Self {
        Self { types, lifetimes, ..Self::default() }
    }

    pub(super) fn applied(&mut self, given: &Type) -> Type {
        let mut result = given.clone();
        self.visit_type_mut(&mut result);
        result
    }

    pub(super) fn has_type(&self, name: &Ident) -> bool {
        self.types.iter().any(|(known, _)| known == name)
    }

    fn type_for(&mut self, name: &Ident) -> Option<Type> {
        let (_, found) = self.types.iter().find(|(known, _)| known == name)?;
        self.has_replaced = true;
        Some(found.clone())
    }

    fn lifetime_for(&mut self, name: &Lifetime) -> Option<Lifetime> {
        let (_, found) =
            self.lifetimes.iter().find(|(known, _)| known == name && !self.bound.contains(name))?;
        self.has_replaced = true;
        Some(found.clone())
    }

    /// `<Concrete>::Item` for `T::Item`.
    fn associated(&mut self, path: &mut Path) -> Option<TokenStream> {
        let first =
            path.segments.first().filter(|_| path.leading_colon.is_none() && path.segments.len() > 1)?;
        let concrete = self.type_for(&first.ident)?;
        self.visit_path_mut(path);
        let rest = path.segments.iter().skip(1);
        Some(quote!(<#concrete> #(::#rest)*))
    }

    /// Forgets the `for<...>` lifetimes that `visit` meets.
    fn scoped(&mut self, visit: impl FnOnce(&mut Self)) {
        let outer = self.bound.len();
        visit(self);
        self.bound.truncate(outer);
    }
}

impl VisitMut for Substitution {
    fn visit_type_mut(&mut self, node: &mut Type) {
        if let Type::Path(named) = node
            && named.qself.is_none()
            && let Some(concrete) = match named.path.get_ident() {
                Some(name) => self.type_for(name),
                None => self.associated(&mut named.path).map(Type::Verbatim),
            }
        {
            *node = concrete;
        } else {
            self.scoped(|this| visit_mut::visit_type_mut(this, node));
        }
    }

    fn visit_expr_mut(&mut self, node: &mut Expr) {
        if let Expr::Path(named) = node
            && named.qself.is_none()
            && let Some(concrete) = self.associated(&mut named.path)
        {
            *node = Expr::Verbatim(concrete);
            return;
        }
        visit_mut::visit_expr_mut(self, node);
        if let Expr::Group(group) = node {
            *node = Expr::Verbatim(group.to_token_stream().into_iter().map(keep_precedence).collect());
        }
    }

    fn visit_trait_bound_mut(&mut self, node: &mut TraitBound) {
        self.scoped(|this| visit_mut::visit_trait_bound_mut(this, node));
    }

    fn visit_bound_lifetimes_mut(&mut self, node: &mut BoundLifetimes) {
        for parameter in &node.lifetimes {
            if let GenericParam::Lifetime(declared) = parameter {
                self.bound.push(declared.lifetime.clone());
            }
        }
    }

    fn visit_lifetime_mut(&mut self, node: &mut Lifetime) {
        if let Some(found) = self.lifetime_for(node) {
            *node = found;
        }
    }

    fn visit_type_reference_mut(&mut self, node: &mut TypeReference) {
        visit_mut::visit_type_reference_mut(self, node);
        if node.lifetime.is_none() {
            node.lifetime = self.lifetime_for(&Lifetime::new("'_", Span::call_site()));
        }
    }

    /// The arguments of a macro have no syntax to go by, so only names count there.
    fn visit_token_stream_mut(&mut self, node: &mut TokenStream) {
        let mut result: Vec<TokenTree> = Vec::new();
        for token in std::mem::take(node) {
            let is_sign =
                |token: &TokenTree, sign| matches!(token, TokenTree::Punct(punct) if punct.as_char() == sign);
            match (token, &result[..]) {
                (TokenTree::Group(old), _) => {
                    let mut inner = old.stream();
                    self.visit_token_stream_mut(&mut inner);
                    let mut new = Group::new(old.delimiter(), inner);
                    new.set_span(old.span());
                    result.push(new.into());
                }
                (TokenTree::Ident(ident), [.., last]) if is_sign(last, '\'') => {
                    let mut lifetime = Lifetime { apostrophe: last.span(), ident };
                    self.visit_lifetime_mut(&mut lifetime);
                    result.push(lifetime.ident.into());
                }
                (token, [.., first, second]) if is_sign(first, ':') && is_sign(second, ':') => {
                    result.push(token)
                }
                (TokenTree::Ident(name), _) => match self.type_for(&name) {
                    Some(concrete) => result.extend(concrete.into_token_stream()),
                    None => result.push(name.into()),
                },
                (token, _) => result.push(token),
            }
        }
        node.extend(result);
    }
}
