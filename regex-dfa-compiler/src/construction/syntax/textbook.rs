//! The notation of textbooks, where `+` is union.

use alloc::string::String;
use alloc::vec::Vec;
use alloc::{format, vec};
use core::ops::Range;

use crate::construction::{Budget, ErrorKind, Expr, Limits, PatternError, SymbolSet};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Token {
    Symbol(char),
    Union,
    Concat,
    Repeat { min: u32, max: Option<u32> },
    Open,
    Close,
    Epsilon,
    Nothing,
    AnySymbol,
}

const STAR: Token = Token::Repeat { min: 0, max: None };

fn simple_token(char: char) -> Option<Token> {
    Some(match char {
        '+' | '|' | '∪' => Token::Union,
        '.' | '·' | '⋅' | '∘' | '◦' => Token::Concat,
        '*' | '∗' => STAR,
        '(' => Token::Open,
        ')' => Token::Close,
        'ε' | 'ϵ' | 'λ' => Token::Epsilon,
        '∅' | 'Ø' | 'φ' | 'ϕ' | 'Φ' => Token::Nothing,
        'Σ' => Token::AnySymbol,
        _ => return None,
    })
}

/// Whether `char` needs a backslash to be a symbol.
#[must_use]
#[cfg(feature = "toolkit")]
pub fn is_special(char: char) -> bool {
    simple_token(char).is_some() || char.is_whitespace() || r"\^?[]{}".contains(char)
}

/// Parses `pattern`. `Σ` is any symbol of `alphabet`, or without one any that the pattern uses.
///
/// # Errors
///
/// If it is malformed or over a limit, or uses a symbol that is not in the alphabet.
pub fn parse(pattern: &str, alphabet: Option<&str>, budget: &mut Budget) -> Result<Expr, PatternError> {
    let symbols = alphabet.map_or_else(|| symbols_used([pattern]), listed_symbols);
    parse_over(pattern, &symbols, budget)
}

pub(crate) fn parse_over(
    pattern: &str,
    alphabet: &SymbolSet,
    budget: &mut Budget,
) -> Result<Expr, PatternError> {
    let cost = pattern.len().saturating_mul(60) + pattern.matches('Σ').count() * alphabet.ranges().len() * 8;
    budget.spend(cost).map_err(|exceeded| exceeded.in_pattern(pattern))?;
    let mut tokens = Scanner { pattern, at: 0 }.collect::<Result<Vec<_>, _>>()?;
    tokens.reverse();
    let mut parser = Parser { pattern, tokens, alphabet, last: 0..0 };
    let (expr, _) = parser.union(0)?;
    match parser.tokens.pop() {
        Some((_, span)) => Err(malformed(
            pattern,
            span,
            "unopened group",
            r"add the missing `(`, or write `\)` for the symbol",
        )),
        None => Ok(expr),
    }
}

/// The symbols that appear in `patterns`.
pub(crate) fn symbols_used<'a>(patterns: impl IntoIterator<Item = &'a str>) -> SymbolSet {
    let tokens = patterns.into_iter().flat_map(|pattern| Scanner { pattern, at: 0 }.map_while(Result::ok));
    set_of(tokens.filter_map(|(token, _)| if let Token::Symbol(char) = token { Some(char) } else { None }))
}

/// The symbols of an alphabet written as `01`, `0,1` or `{0, 1}`.
pub(crate) fn listed_symbols(alphabet: &str) -> SymbolSet {
    let chars: Vec<char> = alphabet.chars().filter(|char| !char.is_whitespace()).collect();
    let is_list =
        |chars: &[char]| chars.len() % 2 == 1 && chars.iter().skip(1).step_by(2).all(|&char| char == ',');
    match &chars[..] {
        ['{', list @ .., '}'] | list if is_list(list) => set_of(list.iter().copied().step_by(2)),
        all => set_of(all.iter().copied()),
    }
}

fn set_of(chars: impl Iterator<Item = char>) -> SymbolSet {
    SymbolSet::new(chars.map(|char| (char.into(), char.into())))
}

fn malformed(
    pattern: &str,
    span: Range<usize>,
    cause: impl Into<String>,
    help: impl Into<String>,
) -> PatternError {
    PatternError::new(ErrorKind::Syntax, pattern, span, cause.into(), help.into())
}

struct Scanner<'a> {
    pattern: &'a str,
    at: usize,
}

impl Scanner<'_> {
    fn skip_blanks(&mut self) {
        self.at = self.pattern.len() - self.pattern[self.at..].trim_start().len();
    }

    fn take(&mut self, test: impl Fn(char) -> bool) -> Option<char> {
        let char = self.pattern[self.at..].chars().next().filter(|&char| test(char))?;
        self.at += char.len_utf8();
        Some(char)
    }

    fn number(&mut self, radix: u32) -> Option<u32> {
        let start = self.at;
        while self.take(|char| char.is_digit(radix)).is_some() {}
        u32::from_str_radix(&self.pattern[start..self.at], radix).ok()
    }

    fn exponent(&mut self) -> Option<Token> {
        self.skip_blanks();
        let is_braced = self.take(|char| char == '{').is_some();
        self.skip_blanks();
        let token = match self.take(|char| "*∗+".contains(char)) {
            Some('+') => Token::Repeat { min: 1, max: None },
            Some(_) => STAR,
            None => self.number(10).map(|count| Token::Repeat { min: count, max: Some(count) })?,
        };
        if is_braced {
            self.skip_blanks();
            self.take(|char| char == '}')?;
        }
        Some(token)
    }

    fn escaped(&mut self) -> Option<char> {
        if !self.pattern[self.at..].starts_with("u{") {
            return self.take(|char| !char.is_ascii_alphanumeric());
        }
        self.at += 2;
        let char = char::from_u32(self.number(16)?)?;
        self.take(|char| char == '}').and(Some(char))
    }
}

impl Iterator for Scanner<'_> {
    type Item = Result<(Token, Range<usize>), PatternError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.skip_blanks();
        let start = self.at;
        let token = match self.take(|_| true)? {
            '^' => self.exponent().ok_or(("invalid exponent", "write `^*`, `^+`, `^3` or `^{12}`")),
            '\\' => self.escaped().map(Token::Symbol).ok_or((
                "invalid escape",
                r"write `\` before a special character, or a code point as `\u{20AC}`",
            )),
            '?' => Err((
                "`?` is not textbook notation",
                r"write `(a+ε)` for an optional `a`, or `\?` for the symbol",
            )),
            '[' | ']' => Err((
                "classes are not textbook notation",
                r"write a union such as `(a+b)`, or escape the bracket with `\`",
            )),
            '{' | '}' => {
                Err(("a count needs a `^` before it", r"write `a^{3}`, or escape the brace with `\`"))
            }
            char => Ok(simple_token(char).unwrap_or(Token::Symbol(char))),
        };
        let span = start..self.at;
        Some(
            token
                .map(|token| (token, span.clone()))
                .map_err(|(cause, help)| malformed(self.pattern, span, cause, help)),
        )
    }
}

/// Each method gives an expression and the depth of its groups and repeats.
struct Parser<'a> {
    pattern: &'a str,
    /// The next token is last.
    tokens: Vec<(Token, Range<usize>)>,
    alphabet: &'a SymbolSet,
    /// Where the token last taken stands.
    last: Range<usize>,
}

type Parsed = Result<(Expr, u32), PatternError>;

impl Parser<'_> {
    fn take(&mut self, test: impl Fn(Token) -> bool) -> Option<Token> {
        let (token, span) = self.tokens.pop_if(|(token, _)| test(*token))?;
        self.last = span;
        Some(token)
    }

    fn deeper(&self, depth: u32) -> Result<u32, PatternError> {
        if depth < Limits::NESTING {
            return Ok(depth + 1);
        }
        let cause = format!("the pattern is nested more than {} levels deep", Limits::NESTING);
        Err(PatternError::new(
            ErrorKind::TooDeep,
            self.pattern,
            self.last.clone(),
            cause,
            "remove groups that are not needed",
        ))
    }

    fn union(&mut self, open: u32) -> Parsed {
        let mut choices = vec![self.concat(open)?];
        while self.take(|token| token == Token::Union).is_some() {
            choices.push(self.concat(open)?);
        }
        Ok(join(choices, Expr::Union))
    }

    fn concat(&mut self, open: u32) -> Parsed {
        let mut parts = vec![self.repeat(open)?];
        while !matches!(self.tokens.last(), None | Some((Token::Union | Token::Close, _))) {
            self.take(|token| token == Token::Concat);
            parts.push(self.repeat(open)?);
        }
        Ok(join(parts, Expr::Concat))
    }

    fn repeat(&mut self, open: u32) -> Parsed {
        let (mut expr, mut depth) = self.atom(open)?;
        while let Some(Token::Repeat { min, max }) = self.take(|token| matches!(token, Token::Repeat { .. }))
        {
            (expr, depth) = (Expr::Repeat { body: expr.into(), min, max, greedy: true }, self.deeper(depth)?);
        }
        Ok((expr, depth))
    }

    fn atom(&mut self, open: u32) -> Parsed {
        let before = self.last.clone();
        let token = self.take(|_| true);
        let fail =
            |span: Range<usize>, cause: &str, help: &str| Err(malformed(self.pattern, span, cause, help));
        let here = self.last.clone();
        let leaf = match token {
            Some(Token::Symbol(char)) if self.alphabet.contains(char.into()) => {
                Expr::Set(SymbolSet::single(char.into()))
            }
            Some(Token::Symbol(char)) => {
                return fail(
                    here,
                    &format!("`{char}` is not in the alphabet"),
                    "add it to the alphabet, or correct the pattern",
                );
            }
            Some(Token::AnySymbol) if self.alphabet.ranges().is_empty() => {
                return fail(
                    here,
                    "`Σ` needs an alphabet, and the pattern uses no symbol",
                    r#"give one, as in `alphabet = "01"`"#,
                );
            }
            Some(Token::AnySymbol) => Expr::Set(self.alphabet.clone()),
            Some(Token::Epsilon) => Expr::EMPTY,
            Some(Token::Nothing) => Expr::Union(Vec::new()),
            Some(Token::Open) => {
                let (inner, depth) = self.union(self.deeper(open)?)?;
                if self.take(|token| token == Token::Close).is_none() {
                    return Err(malformed(
                        self.pattern,
                        here,
                        "unclosed group",
                        r"add the missing `)`, or write `\(` for the symbol",
                    ));
                }
                return Ok((inner, self.deeper(depth)?));
            }
            Some(Token::Repeat { .. }) => {
                return fail(here, "there is nothing to repeat", "put what repeats before the operator");
            }
            _ if &self.pattern[before.clone()] == "+" => {
                return fail(
                    before,
                    "`+` is union here, and nothing follows it",
                    "write `^+` for one or more, or `ε` for the empty string",
                );
            }
            _ => {
                return fail(
                    here,
                    "expected an expression",
                    "write `ε` for the empty string, or `∅` for no string",
                );
            }
        };
        Ok((leaf, 0))
    }
}

fn join(mut parts: Vec<(Expr, u32)>, operator: fn(Vec<Expr>) -> Expr) -> (Expr, u32) {
    if parts.len() == 1 {
        return parts.remove(0);
    }
    let depth = parts.iter().map(|(_, depth)| *depth).max().unwrap_or(0);
    (operator(parts.into_iter().map(|(expr, _)| expr).collect()), depth)
}
