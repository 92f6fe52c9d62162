//! What the derives share in reading an item and its attributes.

use proc_macro2::TokenStream;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Attribute, DeriveInput, Error, Meta, Result};

use crate::arguments::finish;
use crate::edition_2015;

/// Reads the item under a derive, in any edition.
pub(crate) fn item(input: TokenStream) -> Result<DeriveInput> {
    syn::parse2(input.clone())
        .or_else(|error| syn::parse2(edition_2015::modernised(input)).map_err(|_| error))
}

/// Empty for a path.
pub(crate) fn name_of(attribute: &Attribute) -> String {
    attribute.path().get_ident().map(|name| name.unraw().to_string()).unwrap_or_default()
}

/// Reads all that is in the parentheses of `attribute`.
pub(crate) fn arguments<T>(
    attribute: &Attribute,
    example: &str,
    parse: impl FnOnce(ParseStream) -> Result<T>,
) -> Result<T> {
    let Meta::List(list) = &attribute.meta else {
        let message =
            format!("expected arguments in parentheses\nhelp: write `#[{}({example})]`", name_of(attribute));
        return Err(Error::new_spanned(attribute, message));
    };
    list.parse_args_with(|input: ParseStream| parse(input).and_then(|value| finish(input).map(|()| value)))
}
