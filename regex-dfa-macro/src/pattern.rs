//! A pattern from a literal, `concat!` or `include_str!`, which remembers where each piece was written.

use std::ops::Range;
use std::path::PathBuf;
use std::{env, fs};

use proc_macro::{Delimiter, Ident, Span, TokenTree};
use regex_dfa_compiler::construction::{ErrorKind, PatternError};

use crate::sources;
use crate::tokens::{Error, Input, Result};

/// How deeply `concat!` may nest; rustc's own default limit.
const DEEPEST: u32 = 128;

#[derive(Clone)]
pub(crate) struct Pattern {
    pub value: String,
    /// The place of all of it.
    pub span: Span,
    /// Where each piece starts in `value`, and its place.
    pieces: Vec<(usize, Span)>,
}

impl Pattern {
    pub(crate) fn new(value: String, span: Span) -> Self {
        Self { value, span, pieces: vec![(0, span)] }
    }

    pub(crate) fn parse(input: &mut Input) -> Result<Self> {
        Self::nested(input, 0)
    }

    fn nested(input: &mut Input, depth: u32) -> Result<Self> {
        let span = input.peek().map(TokenTree::span).unwrap_or(input.span());
        if let Some(text) = input.string() {
            return Ok(Self::new(text.value, text.span));
        } else if depth > DEEPEST {
            return Err(Error::new(
                span,
                format!(
                    "`concat!` is nested more than {DEEPEST} levels deep\nhelp: use one `concat!` for all pieces"
                ),
            ));
        } else if let Some((name, mut arguments)) = macro_call(input) {
            return match name.to_string().as_str() {
                "concat" => Self::concat(&mut arguments, name.span(), depth),
                "include_str" => Self::included(&mut arguments, name.span(), depth),
                "stringify" => Ok(Self::new(arguments.until(&[]).to_string(), name.span())),
                "env" if depth > 0 => Self::variable(&mut arguments),
                _ => Err(Error::new(
                    name.span(),
                    format!("a pattern cannot come from `{name}!`\nhelp: {WAYS_OUT}"),
                )),
            };
        } else if depth > 0
            && let Some(text) = input.scalar()
        {
            return Ok(Self::new(text, span));
        }
        let help = if input.byte_string().is_some() {
            r#"write a plain string and add the `bytes` option, as in `r"\xFF+", bytes`"#
        } else if input.is_empty() {
            r#"write the pattern first, as in `r"[a-z]+"`"#
        } else if input.has_literal() {
            r#"put the pattern in double quotes, as in `r"[a-z]+"`"#
        } else {
            return Err(Error::new(
                span,
                format!("a macro cannot see the value of a constant or a variable\nhelp: {WAYS_OUT}"),
            ));
        };
        Err(Error::new(span, format!("expected the pattern as a string literal\nhelp: {help}")))
    }

    fn concat(arguments: &mut Input, span: Span, depth: u32) -> Result<Self> {
        let mut whole = Self::new(String::new(), span);
        while !arguments.is_empty() {
            let piece = Self::nested(arguments, depth + 1)?;
            whole.push(&piece, 0..piece.value.len());
            if !arguments.eat(",") {
                arguments.finish()?;
            }
        }
        Ok(whole)
    }

    fn variable(arguments: &mut Input) -> Result<Self> {
        let name = arguments.string().ok_or_else(|| {
            arguments.error("expected the variable's name\nhelp: write `env!(\"OUT_DIR\")`")
        })?;
        let value = env::var(&name.value).map_err(|error| {
            Error::new(
                name.span,
                format!("cannot read `{}`: {error}\nhelp: set it for the build", name.value.escape_debug()),
            )
        })?;
        sources::note("env", name.value);
        Ok(Self::new(value, name.span))
    }

    fn included(arguments: &mut Input, call: Span, depth: u32) -> Result<Self> {
        let name = Self::nested(arguments, depth + 1)?;
        arguments.eat(",");
        arguments.finish()?;
        // As rustc does, from the file with the call. An editor may not say which that is.
        let source = call.local_file().or_else(|| Span::call_site().local_file());
        let folder = source.as_deref().and_then(|file| file.parent()).map(PathBuf::from);
        let path = folder
            .or_else(|| Some(PathBuf::from(env::var_os("CARGO_MANIFEST_DIR")?).join("src")))
            .unwrap_or_default()
            .join(&name.value);
        let fault = |cause: &dyn std::fmt::Display, help: &str| {
            Error::new(
                name.span,
                format!(
                    "cannot read the pattern in `{}`: {cause}\nhelp: {help}",
                    path.display().to_string().escape_debug()
                ),
            )
        };
        let place = "the path starts at the folder of this source file";
        // A device or a pipe might never end.
        if !fs::metadata(&path).map_err(|error| fault(&error, place))?.is_file() {
            return Err(fault(&"it is no plain file", place));
        }
        let bytes = fs::read(&path).map_err(|error| fault(&error, place))?;
        let text = str::from_utf8(&bytes).map_err(|error| fault(&error, "save the file as UTF-8"))?;
        sources::note(
            "include_bytes",
            std::path::absolute(&path).unwrap_or(path.clone()).display().to_string(),
        );
        let text = text.strip_prefix('\u{FEFF}').unwrap_or(text);
        let text = text.strip_suffix("\r\n").or(text.strip_suffix('\n')).unwrap_or(text);
        Ok(Self::new(text.into(), name.span))
    }

    /// Appends a `part` of `other`.
    pub(crate) fn push(&mut self, other: &Self, part: Range<usize>) {
        let later = other.pieces.iter().filter(|piece| piece.0 > part.start && piece.0 < part.end);
        for &(start, span) in [&(part.start, other.span_at(part.start))].into_iter().chain(later) {
            self.pieces.push((self.value.len() + start - part.start, span));
        }
        self.value += &other.value[part];
    }

    fn span_at(&self, offset: usize) -> Span {
        self.pieces[self.pieces.partition_point(|piece| piece.0 <= offset) - 1].1
    }

    /// `error` at the piece that holds the fault, unless that is the pattern as a whole.
    pub(crate) fn error(&self, error: PatternError) -> Error {
        let fault = error.span();
        let is_whole = fault.len() >= self.value.len() && error.kind() != ErrorKind::Syntax;
        Error::new(if is_whole { self.span } else { self.span_at(fault.start) }, error)
    }
}

const WAYS_OUT: &str = "join literals with `concat!`, name a piece with `subpattern`, share one through `include_str!`, or use `regex_dfa::dynamic` for a pattern known only at run time";

/// Reads `name!(...)`, with any path before it.
fn macro_call(input: &mut Input) -> Option<(Ident, Input)> {
    let mut rest = input.clone();
    rest.eat("::");
    let mut name = rest.ident()?;
    while rest.eat("::") {
        name = rest.ident()?;
    }
    rest.eat("!").then_some(())?;
    let group = [Delimiter::Parenthesis, Delimiter::Bracket, Delimiter::Brace]
        .into_iter()
        .find_map(|kind| rest.group(kind))?;
    *input = rest;
    Some((name, Input::inside(&group)))
}
