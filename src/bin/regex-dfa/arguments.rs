//! The arguments that the subcommands share.

use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::Args;
use regex_dfa::automata::{Error, Expression, Nfa, Syntax};

use crate::failure::Failure;
use crate::input::{self, Diagram};

#[derive(Args)]
pub struct Notation {
    /// Use textbook notation, such as `(0+1)*011`, with ε, ∅ and Σ
    #[arg(long)]
    pub textbook: bool,
    /// Read patterns as PCRE2 does
    #[arg(long, conflicts_with = "textbook")]
    pub pcre: bool,
    /// The symbols that Σ stands for, such as `01` [default: the symbols used]
    #[arg(long, requires = "textbook", value_name = "SYMBOLS")]
    pub alphabet: Option<String>,
}

impl Notation {
    pub fn syntax(&self) -> Syntax {
        if self.textbook { Syntax::Textbook } else { Syntax::Rust }
    }

    pub fn parse(&self, pattern: &str) -> Result<Expression, Error> {
        if self.textbook {
            Expression::textbook(pattern, self.alphabet.as_deref())
        } else if self.pcre {
            Expression::pcre(pattern)
        } else {
            Expression::parse(pattern)
        }
    }
}

#[derive(Args)]
#[group(required = true, multiple = false)]
pub struct Source {
    /// A regular expression
    pattern: Option<String>,
    /// A transition table (CSV, TSV or aligned text) or a JFLAP file; `-` is standard input
    #[arg(long, value_name = "AUTOMATON")]
    file: Option<PathBuf>,
}

pub enum Subject<'a> {
    Pattern(Expression),
    File(AutomatonFile<'a>),
}

pub struct AutomatonFile<'a> {
    path: &'a Path,
    pub diagram: Diagram,
}

impl AutomatonFile<'_> {
    pub fn into_nfa(self) -> Result<Nfa, Failure> {
        self.diagram.into_nfa().map_err(|error| in_file(self.path, error))
    }
}

impl Source {
    pub fn load(&self, notation: &Notation) -> Result<Subject<'_>, Failure> {
        match &self.file {
            Some(path) => {
                let diagram = input::read_automaton(open(path)?).map_err(|error| in_file(path, error))?;
                Ok(Subject::File(AutomatonFile { path, diagram }))
            }
            None => Ok(Subject::Pattern(notation.parse(self.pattern.as_deref().unwrap_or_default())?)),
        }
    }
}

pub fn open(path: &Path) -> Result<Box<dyn Read>, Failure> {
    if path == Path::new("-") {
        return Ok(Box::new(io::stdin().lock()));
    }
    Ok(Box::new(File::open(path).map_err(|error| in_file(path, error))?))
}

pub fn in_file(path: &Path, error: impl Display) -> Failure {
    let name = if path == Path::new("-") { Path::new("standard input") } else { path };
    Failure::new(format!("{}: {error}", name.display()))
}
