//! One field, and the code that makes its value from a group.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use regex_dfa_compiler::construction::{Count, Group, Haystack};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::spanned::Spanned;
use syn::{Error, Ident, Lit, Member, Result, Token, Type};

use super::types::{bare, is_byte_vector, item_of, may_borrow, mentions};
use crate::arguments::{eat, equals, one_of, repeated};
use crate::attributes::{arguments, name_of};
use crate::hygiene::{haystack_type, keep_precedence, local};
use crate::split::Rounds;

/// A field as it is declared.
pub(crate) struct Field {
    pub(super) member: Member,
    pub(super) declared: Type,
    /// The user's conversion.
    with: Option<TokenStream>,
}

impl Field {
    pub(super) fn read(index: usize, field: &syn::Field) -> Result<Self> {
        let mut with = None;
        for attribute in field.attrs.iter().filter(|attribute| name_of(attribute) == "pattern") {
            arguments(attribute, "with = function", |input| {
                let name = one_of("option", input, &["with"])?;
                with.replace(conversion(&name, input)?).map_or(Ok(()), |_| Err(repeated(&name)))
            })?;
        }
        let member = field.ident.clone().map_or(Member::Unnamed(index.into()), Member::Named);
        Ok(Self { member, declared: field.ty.clone(), with })
    }

    /// Its name without `r#`, or its index.
    pub(crate) fn name(&self) -> String {
        match &self.member {
            Member::Named(name) => name.unraw().to_string(),
            Member::Unnamed(index) => index.index.to_string(),
        }
    }

    /// An error on its name, or without one on its type.
    pub(super) fn error(&self, message: String) -> Error {
        match &self.member {
            Member::Named(name) => Error::new(name.span(), message),
            Member::Unnamed(_) => Error::new_spanned(&self.declared, message),
        }
    }
}

/// Reads `= function`. Only rustc judges it, in the user's own edition.
fn conversion(name: &Ident, input: ParseStream) -> Result<TokenStream> {
    equals(name, input, "function")?;
    if input.is_empty() || input.peek(Lit) || input.peek(Token![,]) {
        return Err(input.error(
            "expected a function or a closure\nhelp: write it without quotes, as in `with = from_hex`",
        ));
    }
    let mut tokens = TokenStream::new();
    while !input.is_empty() {
        let rest = input.fork();
        if eat(&rest, Token![,]) && rest.is_empty() {
            eat(input, Token![,]);
        } else {
            tokens.extend([keep_precedence(input.parse()?)]);
        }
    }
    Ok(tokens)
}

/// How many texts of its group a field takes.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Shape {
    Required,
    Optional,
    Repeated,
}

/// How one text becomes one item.
enum Conversion<'f> {
    With(&'f TokenStream),
    Borrow,
    /// By `From`, if the type has that for the text, else by `FromStr`.
    Lend,
    Parse,
}

/// A field, and the group that fills it.
pub(super) struct Binding<'f> {
    pub field: &'f Field,
    pub group: u32,
    shape: Shape,
    /// The type inside the `Option` or `Vec`, or else the field's.
    item: &'f Type,
    conversion: Conversion<'f>,
    is_always_once: bool,
    input: Haystack,
}

impl<'f> Binding<'f> {
    pub(super) fn new(field: &'f Field, group: &Group, input: Haystack) -> Result<Self> {
        let (declared, is_always_once) = (&field.declared, group.count == Count::ONCE);
        let copies_bytes = |written| input == Haystack::Bytes && is_byte_vector(written);
        // A list from one text is a value like any other.
        let is_one_list = is_always_once && (field.with.is_some() || copies_bytes(declared));
        let (shape, item) = match (item_of(declared, "Option"), item_of(declared, "Vec")) {
            (Some(item), _) => (Shape::Optional, item),
            (_, Some(item)) if !is_one_list => (Shape::Repeated, item),
            _ => (Shape::Required, declared),
        };
        if shape == Shape::Required && group.count.may_be_absent {
            let message = format!(
                "the group of field `{}` may be absent from a match\nhelp: make the field an `Option`, or move the group out of the `?`, `*` or `|` around it",
                field.name()
            );
            return Err(Error::new_spanned(declared, message));
        }
        let conversion = match (&field.with, bare(item)) {
            (Some(with), _) => Conversion::With(with),
            (None, Type::Reference(reference))
                if reference.lifetime.as_ref().is_some_and(|one| one.ident == "static") =>
            {
                let message = "this field borrows from the input, which is not `'static`\nhelp: give the type a lifetime parameter and use it here, or make the field a `String`";
                return Err(Error::new_spanned(item, message));
            }
            (None, Type::Reference(_)) => Conversion::Borrow,
            _ if may_borrow(item) || copies_bytes(item) => Conversion::Lend,
            _ => Conversion::Parse,
        };
        Ok(Self { field, group: group.index, shape, item, conversion, is_always_once, input })
    }

    pub(super) fn rounds(&self) -> Rounds {
        if self.shape == Shape::Repeated { Rounds::Every } else { Rounds::Last }
    }

    /// The bound that the conversion needs, if it depends on one of the type `parameters`.
    pub(super) fn bound<'p>(&self, mut parameters: impl Iterator<Item = &'p Ident>) -> Option<TokenStream> {
        let item = self.item;
        (matches!(self.conversion, Conversion::Parse) && parameters.any(|name| mentions(item, name)))
            .then(|| quote!(#item: ::core::str::FromStr))
    }

    /// An expression for a `Result` of the value, whose error is an offset. It reads the locals `input`
    /// and `fields`, where this field has the `index`.
    pub(super) fn value(&self, index: usize, rt: &TokenStream) -> TokenStream {
        let [input, fields, text] = ["input", "fields", "text"].map(local);
        let (item, declared) = (self.item, &self.field.declared);
        let at = |span| Span::call_site().located_at(span);
        // With a group that is never absent, a function may return the field's own `Option`.
        let takes_either = self.is_always_once && self.shape == Shape::Optional;
        let converted = match self.conversion {
            Conversion::With(with) if takes_either => {
                let converted = quote_spanned!(at(with.span())=> #rt::converted(#text, #with).map(::core::convert::Into::<#declared>::into));
                return quote!(#rt::required_field(#input, #fields.sure_span(#index), |#text| #converted));
            }
            Conversion::With(with) => {
                quote_spanned!(at(with.span())=> #rt::converted::<#item, _, _>(#text, #with))
            }
            Conversion::Borrow => quote!(#rt::borrowed::<#item, _>(#text)),
            Conversion::Lend => {
                let haystack = haystack_type(self.input);
                quote_spanned!(at(item.span())=> #rt::Lent::<#item, #haystack>::NEW.convert(#text))
            }
            Conversion::Parse => quote!(#rt::parsed::<#item, _>(#text)),
        };
        let (function, places) = match self.shape {
            Shape::Required => (quote!(required_field), quote!(sure_span)),
            Shape::Optional => (quote!(optional_field), quote!(span)),
            Shape::Repeated => (quote!(repeated_field), quote!(rounds)),
        };
        quote!(#rt::#function(#input, #fields.#places(#index), |#text| #converted))
    }
}
