//! Pattern literals joined by language operators, and the options that say how to read them.

use proc_macro2::{Delimiter, Ident, Punct, Span, TokenTree};
use regex_dfa_compiler::construction::{
    Compiled, FormulaError, Haystack, Limits, Notation, Operator, Options, Term,
};
use syn::parse::{ParseStream, Parser};
use syn::{Error, Result, Token, parenthesized, token};

use crate::arguments::{construction_option, eat, equals, one_of, options, string};
use crate::pattern::Pattern;
use crate::subpatterns::Definitions;

/// From the loosest to the tightest, as in Rust.
const OPERATORS: [(char, Operator); 3] = [('|', Operator::Or), ('&', Operator::And), ('-', Operator::Minus)];

/// `compile_formula`, or `compile_counted`.
type Compiler = fn(&[Term<&str>], &Options) -> std::result::Result<Compiled, FormulaError>;

#[derive(Default)]
pub(crate) struct Formula {
    terms: Vec<Term<Pattern>>,
    /// The formula with a zero byte for each pattern.
    outline: String,
}

impl Formula {
    pub(crate) fn parse(input: ParseStream) -> Result<Self> {
        let mut formula = Self::default();
        formula.binary(input, 0, 0)?;
        Ok(formula)
    }

    fn binary(&mut self, input: ParseStream, level: usize, depth: u32) -> Result<()> {
        let Some(&(sign, operator)) = OPERATORS.get(level) else { return self.unary(input, depth) };
        self.binary(input, level + 1, depth)?;
        while input.cursor().punct().is_some_and(|(next, _)| next.as_char() == sign) {
            if input.peek(Token![&&]) || input.peek(Token![||]) {
                return Err(
                    input.error(format!("`{sign}{sign}` is no language operator\nhelp: write `{sign}`"))
                );
            }
            input.parse::<Punct>()?;
            self.outline += &format!(" {sign} ");
            self.binary(input, level + 1, depth)?;
            self.terms.push(Term::Apply(operator));
        }
        Ok(())
    }

    fn unary(&mut self, input: ParseStream, depth: u32) -> Result<()> {
        if depth > Limits::NESTING {
            let message = format!(
                "the operators are nested more than {} levels deep\nhelp: remove those that are not needed",
                Limits::NESTING
            );
            return Err(input.error(message));
        }
        // What another macro passes on as `$e:expr` binds as if it had parentheses.
        if let Some((TokenTree::Group(fragment), _)) = input.cursor().token_tree()
            && fragment.delimiter() == Delimiter::None
        {
            input.parse::<TokenTree>()?;
            return (|inner: ParseStream| self.grouped(inner, depth)).parse2(fragment.stream());
        }
        if eat(input, Token![!]) {
            self.outline.push('!');
            self.terms.push(Term::Everything);
            self.unary(input, depth + 1)?;
            self.terms.push(Term::Apply(Operator::Minus));
        } else if input.peek(token::Paren) {
            let inner;
            parenthesized!(inner in input);
            self.grouped(&inner, depth)?;
        } else {
            let literal = Pattern::parse(input)?;
            self.outline.push('\0');
            self.terms.push(Term::Pattern(literal));
        }
        Ok(())
    }

    fn grouped(&mut self, input: ParseStream, depth: u32) -> Result<()> {
        self.outline.push('(');
        self.binary(input, 0, depth + 1)?;
        self.outline.push(')');
        if input.is_empty() {
            Ok(())
        } else {
            Err(input.error("expected an operator\nhelp: join patterns with `&`, `|` or `-`"))
        }
    }

    pub(crate) fn patterns(&mut self) -> impl Iterator<Item = &mut Pattern> {
        self.terms
            .iter_mut()
            .filter_map(|term| if let Term::Pattern(pattern) = term { Some(pattern) } else { None })
    }

    /// The pattern, if there is nothing else.
    pub(crate) fn lone_pattern(&self) -> Option<&Pattern> {
        if let [Term::Pattern(only)] = &self.terms[..] { Some(only) } else { None }
    }

    /// A lone pattern as it is; else the whole formula, with its patterns in quotes.
    pub(crate) fn text(&self) -> String {
        let mut quoted = self.terms.iter().filter_map(|term| {
            if let Term::Pattern(pattern) = term { Some(format!("{:?}", pattern.value)) } else { None }
        });
        let whole = || {
            self.outline
                .split('\0')
                .map(|between| between.to_owned() + &quoted.next().unwrap_or_default())
                .collect()
        };
        self.lone_pattern().map_or_else(whole, |only| only.value.clone())
    }

    pub(crate) fn has_operators(&self) -> bool {
        self.terms.len() > 1
    }

    /// The first pattern's place.
    pub(crate) fn span(&self) -> Span {
        let first = self
            .terms
            .iter()
            .find_map(|term| if let Term::Pattern(literal) = term { Some(literal.span) } else { None });
        first.unwrap_or_else(Span::call_site)
    }

    /// `self operator other`.
    pub(crate) fn joined(&self, operator: Operator, other: &Self) -> Self {
        Self {
            terms: self.terms.iter().chain(&other.terms).cloned().chain([Term::Apply(operator)]).collect(),
            outline: String::new(),
        }
    }

    pub(crate) fn compile(&self, options: &Options, compiler: Compiler) -> Result<Compiled> {
        compiler(
            &self.terms.iter().map(|term| term.map(|text| text.value.as_str())).collect::<Vec<_>>(),
            options,
        )
        .map_err(|error| match error {
            FormulaError::Pattern(index, error) => match &self.terms[index] {
                Term::Pattern(pattern) => pattern.error(error),
                _ => Error::new(self.span(), error),
            },
            FormulaError::Operation(exceeded) => {
                let (_, cause, help) = exceeded.describe("this combination of patterns");
                Error::new(self.span(), format!("{cause}\nhelp: {help}"))
            }
        })
    }
}

/// The options that every macro over languages has.
pub(crate) const LANGUAGE_OPTIONS: &[&str] =
    &["bytes", "syntax", "alphabet", "subpattern", "max_states", "max_work"];

/// Reads [`LANGUAGE_OPTIONS`]; `read_own` takes those among `own`.
pub(crate) fn language_options(
    input: ParseStream,
    own: &[&str],
    mut read_own: impl FnMut(&Ident, ParseStream) -> Result<()>,
) -> Result<(Options, Definitions)> {
    let mut definitions = Definitions::default();
    let (mut found, mut textbook, mut alphabet) = (Options::default(), None, None);
    options(input, &[own, LANGUAGE_OPTIONS].concat(), |name, input| {
        if own.iter().any(|own| name == own) {
            read_own(name, input)?;
        } else if name == "subpattern" {
            definitions.read(input)?;
        } else if name == "syntax" {
            equals(name, input, "pcre")?;
            let syntax = one_of("syntax", input, &["rust", "pcre", "textbook"])?;
            if syntax == "pcre" {
                found.notation = Notation::Pcre;
            }
            textbook = Some(syntax).filter(|syntax| syntax == "textbook");
        } else if name == "alphabet" {
            equals(name, input, "\"01\"")?;
            let wrong = |span| {
                Error::new(span, "the alphabet is a string of its symbols\nhelp: write `alphabet = \"01\"`")
            };
            alphabet = Some(string(input).ok_or_else(|| wrong(input.span()))?);
        } else {
            construction_option(name, input, &mut found)?;
        }
        Ok(())
    })?;
    match (textbook, alphabet) {
        (Some(syntax), _) if found.input == Haystack::Bytes => Err(Error::new(
            syntax.span(),
            "a textbook pattern matches text, not bytes\nhelp: remove the option `bytes`",
        )),
        (Some(_), alphabet) => Ok((
            Options { notation: Notation::Textbook(alphabet.map(|literal| literal.value())), ..found },
            definitions,
        )),
        (None, Some(alphabet)) => Err(Error::new(
            alphabet.span(),
            "only a textbook pattern has an alphabet\nhelp: add `syntax = textbook`, or remove the alphabet",
        )),
        (None, None) => Ok((found, definitions)),
    }
}
