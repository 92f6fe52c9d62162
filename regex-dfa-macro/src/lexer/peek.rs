//! Whether a lexer can hold an item for `peek`. Its type then has the item's in it, which must not cost it `Send`,
//! or make it borrow for longer. So that needs the setting `peek` unless the types are plainly harmless.

use syn::{GenericArgument, PathArguments, Type};

use super::settings::Settings;

const HARMLESS: &[&str] = &[
    "bool", "char", "str", "u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128",
    "isize", "f32", "f64", "String", "Box", "Option", "Vec",
];

pub(super) fn can_peek(settings: &Settings, item: &syn::DeriveInput) -> bool {
    let syn::Data::Enum(tokens) = &item.data else { return false };
    let mut types = tokens.variants.iter().flat_map(|variant| &variant.fields).map(|field| &field.ty);
    settings.has_peek || (settings.error.is_none() && types.all(is_harmless))
}

fn is_harmless(written: &Type) -> bool {
    match written {
        Type::Reference(reference) => is_harmless(&reference.elem),
        Type::Slice(slice) => is_harmless(&slice.elem),
        Type::Group(group) => is_harmless(&group.elem),
        Type::Tuple(tuple) => tuple.elems.iter().all(is_harmless),
        Type::Path(path) if path.qself.is_none() && path.path.segments.len() == 1 => {
            let name = &path.path.segments[0];
            let is_harmless =
                |argument: &_| matches!(argument, GenericArgument::Type(inner) if is_harmless(inner));
            HARMLESS.iter().any(|known| name.ident == known)
                && match &name.arguments {
                    PathArguments::AngleBracketed(list) => list.args.iter().all(is_harmless),
                    other => other.is_none(),
                }
        }
        _ => false,
    }
}
