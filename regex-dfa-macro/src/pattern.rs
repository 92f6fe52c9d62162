//! A pattern from a literal, `concat!` or `include_str!`, which remembers where each piece was written.

use std::ops::Range;
use std::path::PathBuf;
use std::{env, fs};

use proc_macro2::Span;
use regex_dfa_compiler::construction::{ErrorKind, PatternError};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Error, Lit, LitByteStr, Macro, Result, Token};

use crate::arguments::{eat, finish, string};
use crate::{errors, sources};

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

    pub(crate) fn parse(input: ParseStream) -> Result<Self> {
        Self::nested(input, 0)
    }

    fn nested(input: ParseStream, depth: u32) -> Result<Self> {
        let span = input.span();
        if let Some(text) = string(input) {
            return Ok(Self::new(text.value(), text.span()));
        } else if depth > DEEPEST {
            return Err(Error::new(
                span,
                format!(
                    "`concat!` is nested more than {DEEPEST} levels deep\nhelp: use one `concat!` for all pieces"
                ),
            ));
        } else if input.fork().parse::<Macro>().is_ok() {
            let call: Macro = input.parse()?;
            let name = call.path.segments.last().expect("a path has a segment").ident.unraw();
            return match name.to_string().as_str() {
                "concat" => call.parse_body_with(|body: ParseStream| Self::concat(body, name.span(), depth)),
                "include_str" => {
                    call.parse_body_with(|body: ParseStream| Self::included(body, name.span(), depth))
                }
                // Only a stream that was never taken apart remembers where it had blanks.
                "stringify" => Ok(Self::new(call.tokens.to_string(), name.span())),
                "env" if depth > 0 => call.parse_body_with(Self::variable),
                _ => Err(Error::new(
                    name.span(),
                    format!("a pattern cannot come from `{name}!`\nhelp: {WAYS_OUT}"),
                )),
            };
        } else if depth > 0
            && let Some(text) = scalar(input)
        {
            return Ok(Self::new(text, span));
        }
        let help = if input.peek(LitByteStr) {
            r#"write a plain string and add the `bytes` option, as in `r"\xFF+", bytes`"#
        } else if input.is_empty() {
            r#"write the pattern first, as in `r"[a-z]+"`"#
        } else if input.cursor().literal().is_some() {
            r#"put the pattern in double quotes, as in `r"[a-z]+"`"#
        } else {
            return Err(Error::new(
                span,
                format!("a macro cannot see the value of a constant or a variable\nhelp: {WAYS_OUT}"),
            ));
        };
        Err(Error::new(span, format!("expected the pattern as a string literal\nhelp: {help}")))
    }

    fn concat(arguments: ParseStream, span: Span, depth: u32) -> Result<Self> {
        let mut whole = Self::new(String::new(), span);
        while !arguments.is_empty() {
            let piece = Self::nested(arguments, depth + 1)?;
            whole.push(&piece, 0..piece.value.len());
            if !eat(arguments, Token![,]) {
                finish(arguments)?;
            }
        }
        Ok(whole)
    }

    fn variable(arguments: ParseStream) -> Result<Self> {
        let name = string(arguments).ok_or_else(|| {
            arguments.error("expected the variable's name\nhelp: write `env!(\"OUT_DIR\")`")
        })?;
        // What may follow is rustc's message for a variable that is not set.
        if eat(arguments, Token![,]) && string(arguments).is_some() {
            eat(arguments, Token![,]);
        }
        finish(arguments)?;
        let (name, span) = (name.value(), name.span());
        let value = env::var(&name).map_err(|error| {
            Error::new(
                span,
                format!("cannot read `{}`: {error}\nhelp: set it for the build", name.escape_debug()),
            )
        })?;
        sources::note("env", name);
        Ok(Self::new(value, span))
    }

    fn included(arguments: ParseStream, call: Span, depth: u32) -> Result<Self> {
        let name = Self::nested(arguments, depth + 1)?;
        eat(arguments, Token![,]);
        finish(arguments)?;
        let path = name.locate(call);
        // An editor may not say which file it expands, so the file may well be there. rustc always does.
        if call.unwrap().file().is_empty() && !path.exists() {
            return Err(errors::silent());
        }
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

    /// The file that this names in the `include_str!` at `call`.
    ///
    /// rustc starts at the file with the outermost macro call, which a macro cannot ask for. But a piece of
    /// the name that was written in another file than `call` has come from a caller.
    fn locate(&self, call: Span) -> PathBuf {
        let beside = |span: Span| Some(span.unwrap().local_file()?.parent()?.join(&self.value));
        let own = beside(call).or_else(|| beside(Span::call_site())).unwrap_or_else(|| {
            let package = env::var_os("CARGO_MANIFEST_DIR");
            package.map(|folder| PathBuf::from(folder).join("src")).unwrap_or_default().join(&self.value)
        });
        let mut callers = self.pieces.iter().filter_map(|piece| beside(piece.1));
        callers.find(|path| *path != own && path.exists()).unwrap_or(own)
    }

    /// Appends a `part` of `other`.
    pub(crate) fn push(&mut self, other: &Self, part: Range<usize>) {
        let later = other.pieces.iter().filter(|piece| piece.0 > part.start && piece.0 < part.end);
        for &(start, span) in [&(part.start, other.span_at(part.start))].into_iter().chain(later) {
            self.pieces.push((self.value.len() + start - part.start, span));
        }
        self.value += &other.value[part];
    }

    /// The text for a message, with its control characters escaped.
    pub(crate) fn shown(&self) -> String {
        let shown =
            |char: char| if char.is_control() { char.escape_debug().to_string() } else { char.into() };
        self.value.chars().map(shown).collect()
    }

    pub(crate) fn span_at(&self, offset: usize) -> Span {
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

/// Reads a character, a number or a `bool`, and writes it as `concat!` does.
fn scalar(input: ParseStream) -> Option<String> {
    let text = match input.fork().parse().ok()? {
        Lit::Char(char) => char.value().into(),
        Lit::Int(number) => number.base10_digits().into(),
        Lit::Float(number) => number.to_string().strip_suffix(number.suffix())?.replace('_', ""),
        Lit::Bool(truth) => truth.value.to_string(),
        _ => return None,
    };
    input.parse::<Lit>().ok().map(|_| text)
}
