//! `draw`: a picture of one stage.

use std::io::Write;

use clap::ValueEnum;
use regex_dfa::automata::{Automaton, Followpos, Nfa, Picture};

use crate::arguments::{Notation, Source, Subject};
use crate::explain::Route;
use crate::failure::Failure;
use crate::input::Diagram;
use crate::svg::{self, Graph};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    source: Source,
    /// What to draw
    #[arg(long, value_enum, default_value_t = Stage::Minimal)]
    stage: Stage,
    /// The language of the picture
    #[arg(long, value_enum, default_value_t = Format::Dot)]
    format: Format,
    /// The way from a pattern to the stage `dfa`
    #[arg(long, value_enum, default_value_t = Route::Direct)]
    via: Route,
    #[command(flatten)]
    notation: Notation,
}

#[derive(Clone, Copy, ValueEnum)]
enum Stage {
    /// The syntax tree, with firstpos and lastpos
    Tree,
    /// Thompson's NFA, or a file's automaton as it stands
    Nfa,
    /// The DFA before minimisation
    Dfa,
    /// The minimal DFA
    Minimal,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// For Graphviz
    Dot,
    /// For Markdown pages
    Mermaid,
    /// A finished picture
    Svg,
}

enum Figure {
    Tree(Followpos),
    File(Diagram),
    Nfa(Nfa),
    Dfa(Automaton),
}

pub fn run(arguments: &Arguments, out: &mut impl Write) -> Result<(), Failure> {
    let figure = Figure::new(arguments)?;
    let text = match arguments.format {
        Format::Dot => figure.picture().to_dot(),
        Format::Mermaid => figure.picture().to_mermaid(),
        Format::Svg => svg::render(&figure.graph()?)?,
    };
    Ok(out.write_all(text.as_bytes())?)
}

impl Figure {
    fn new(arguments: &Arguments) -> Result<Self, Failure> {
        Ok(match (arguments.source.load(&arguments.notation)?, arguments.stage) {
            (Subject::Pattern(pattern), Stage::Tree) => Self::Tree(pattern.followpos()?),
            (Subject::Pattern(pattern), Stage::Nfa) => Self::Nfa(pattern.thompson()?),
            (Subject::Pattern(pattern), Stage::Dfa) => Self::Dfa(match arguments.via {
                Route::Direct => pattern.followpos()?.dfa()?,
                Route::Thompson => pattern.thompson()?.determinize()?,
            }),
            (Subject::Pattern(pattern), Stage::Minimal) => Self::Dfa(pattern.minimal_dfa()?),
            (Subject::File(_), Stage::Tree) => {
                return Err(Failure::new("an automaton has no syntax tree; choose another `--stage`"));
            }
            (Subject::File(file), Stage::Nfa) => Self::File(file.diagram),
            (Subject::File(file), Stage::Dfa) => Self::Dfa(file.into_nfa()?.determinize()?),
            // The merged states have names that the file never gave, so they are left out.
            (Subject::File(file), Stage::Minimal) => {
                Self::Nfa(file.into_nfa()?.determinize()?.minimize()?.to_nfa())
            }
        })
    }

    fn picture(&self) -> Picture {
        match self {
            Self::Tree(tree) => tree.picture(),
            Self::File(file) => Picture::of_states(file.states(), file.start(), file.edges()),
            Self::Nfa(nfa) => nfa.picture(),
            Self::Dfa(dfa) => dfa.picture(),
        }
    }

    fn graph(&self) -> Result<Graph, Failure> {
        match self {
            Self::Tree(tree) => Graph::of_tree(tree),
            Self::File(file) => Graph::of_states(file.states(), file.start(), file.edges()),
            Self::Nfa(nfa) => Graph::of_nfa(nfa),
            Self::Dfa(dfa) => Graph::of_dfa(dfa),
        }
    }
}
