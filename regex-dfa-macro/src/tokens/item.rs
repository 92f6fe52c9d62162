//! The outline of the item under a derive, which the compiler has found to be well formed.

use proc_macro::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};

use super::Input;

pub(crate) struct Attribute {
    /// Empty for a path.
    pub name: String,
    pub arguments: Option<Group>,
    /// All of it, for errors.
    pub tokens: TokenStream,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum ParameterKind {
    Lifetime,
    Type,
    Const,
}

pub(crate) struct Parameter {
    pub kind: ParameterKind,
    pub name: TokenStream,
    /// With its bounds, and without its default.
    pub declaration: TokenStream,
}

pub(crate) enum Fields {
    None,
    /// The type of the only field, which has no name.
    One(TokenStream),
    Other(TokenStream),
}

pub(crate) struct Variant {
    pub attributes: Vec<Attribute>,
    pub name: Ident,
    pub fields: Fields,
}

pub(crate) struct Item {
    pub attributes: Vec<Attribute>,
    pub visibility: TokenStream,
    pub name: Ident,
    pub parameters: Vec<Parameter>,
    /// The predicates after `where`.
    pub predicates: TokenStream,
    /// `None` unless it is an enum.
    pub variants: Option<Vec<Variant>>,
}

impl Item {
    pub(crate) fn read(tokens: TokenStream) -> Self {
        let input = &mut Input::new(tokens);
        let (attributes, visibility) = (attributes(input), visibility(input));
        let is_enum = name(input).to_string() == "enum";
        let (name, parameters) = (name(input), parameters(input));
        let mut rest: Vec<_> = std::iter::from_fn(|| input.token()).collect();
        let variants = match rest.pop() {
            Some(TokenTree::Group(body)) if is_enum => Some(variants(&mut Input::inside(&body))),
            _ => None,
        };
        let predicates = rest.into_iter().skip_while(|token| token.to_string() != "where").skip(1).collect();
        Self { attributes, visibility, name, parameters, predicates, variants }
    }
}

fn name(input: &mut Input) -> Ident {
    input.ident().unwrap_or_else(|| Ident::new("unnamed", Span::call_site()))
}

fn attributes(input: &mut Input) -> Vec<Attribute> {
    let mut list = Vec::new();
    while input.peek().is_some()
        && input.has("#")
        && let (Some(sign), Some(brackets)) = (input.token(), input.group(Delimiter::Bracket))
    {
        let inner = &mut Input::inside(&brackets);
        let name =
            inner.ident().filter(|_| !inner.has("::")).map(|name| name.to_string()).unwrap_or_default();
        let arguments = if let Some(TokenTree::Group(group)) = inner.token() { Some(group) } else { None };
        list.push(Attribute { name, arguments, tokens: [sign, brackets.into()].into_iter().collect() });
    }
    list
}

fn visibility(input: &mut Input) -> TokenStream {
    let Some(public) = input.keyword("pub") else { return TokenStream::new() };
    [public].into_iter().chain(input.group(Delimiter::Parenthesis).map(Into::into)).collect()
}

fn parameters(input: &mut Input) -> Vec<Parameter> {
    let mut list = Vec::new();
    while (input.eat("<") || input.eat(",")) && !input.has(">") {
        attributes(input);
        let declaration = input.until(&[",", "=", ">"]);
        input.until(&[",", ">"]);
        let head = &mut Input::new(declaration.clone());
        let kind = match head.keyword("const") {
            Some(_) => ParameterKind::Const,
            None if head.has("'") => ParameterKind::Lifetime,
            None => ParameterKind::Type,
        };
        list.push(Parameter { kind, name: head.until(&[":"]), declaration });
    }
    input.eat(">");
    list
}

fn variants(input: &mut Input) -> Vec<Variant> {
    let mut list = Vec::new();
    while input.peek().is_some() {
        let (attributes, _, name) = (attributes(input), visibility(input), name(input));
        let fields = match input.group(Delimiter::Parenthesis).or_else(|| input.group(Delimiter::Brace)) {
            None => Fields::None,
            Some(group) => {
                only_field(&group).map_or_else(|| Fields::Other(TokenTree::from(group).into()), Fields::One)
            }
        };
        list.push(Variant { attributes, name, fields });
        // In a discriminant, `<` opens generic arguments only after `::`.
        while !input.is_empty() && !input.eat(",") {
            if input.eat("::") && input.eat("<") {
                input.until(&[">"]);
            }
            input.token();
        }
    }
    list
}

fn only_field(group: &Group) -> Option<TokenStream> {
    let input = &mut Input::inside(group);
    attributes(input);
    let field = input.until(&[","]);
    input.eat(",");
    (group.delimiter() == Delimiter::Parenthesis && !field.is_empty() && input.is_empty()).then_some(field)
}
