//! `to-regex`: an expression for an automaton.

use std::io::Write;

use clap::ValueEnum;
use regex_dfa::automata::{Elimination, Expression, KleeneTable, LabeledEdge, Nfa, StateId, Syntax};

use crate::arguments::{Notation, Source, Subject};
use crate::columns::{printable, write_table};
use crate::failure::Failure;
use crate::tables::write_nfa;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    source: Source,
    /// The construction to use
    #[arg(long, value_enum, default_value_t = Method::Eliminate)]
    method: Method,
    /// Show the work; the expression is then the last line
    #[arg(long)]
    steps: bool,
    #[command(flatten)]
    notation: Notation,
}

#[derive(Clone, Copy, ValueEnum)]
enum Method {
    /// Remove one state at a time
    Eliminate,
    /// Kleene's recurrence
    Kleene,
}

pub fn run(arguments: &Arguments, out: &mut impl Write) -> Result<(), Failure> {
    let nfa = match arguments.source.load(&arguments.notation)? {
        Subject::Pattern(expression) => expression.minimal_dfa()?.to_nfa(),
        Subject::File(file) => file.into_nfa()?,
    };
    let syntax = arguments.notation.syntax();
    let mut steps = arguments.steps.then(|| Steps { nfa: &nfa, syntax, text: Vec::new(), shown_bytes: 0 });
    let expression = match arguments.method {
        Method::Eliminate => {
            let elimination = nfa.eliminate_states()?;
            steps.as_mut().map(|steps| steps.elimination(&elimination)).transpose()?;
            elimination.expression().to_syntax(syntax)?
        }
        Method::Kleene => {
            let table = nfa.kleene()?;
            steps.as_mut().map(|steps| steps.recurrence(&table)).transpose()?;
            table.expression().to_syntax(syntax)?
        }
    };
    if let Some(steps) = steps {
        writeln!(out, "Automaton")?;
        write_nfa(out, &nfa)?;
        out.write_all(&steps.text)?;
        writeln!(out, "\nExpression")?;
    }
    Ok(writeln!(out, "{expression}")?)
}

/// The work as text, held back so that a refusal prints nothing.
struct Steps<'a> {
    nfa: &'a Nfa,
    syntax: Syntax,
    text: Vec<u8>,
    shown_bytes: usize,
}

impl Steps<'_> {
    const MAX_BYTES: usize = 1 << 20;

    fn elimination(&mut self, elimination: &Elimination) -> Result<(), Failure> {
        self.edges("Add a new start and a new accepting state", elimination.initial_edges())?;
        for step in elimination.steps() {
            self.edges(&format!("Remove {}", printable(self.nfa.name(step.removed))), &step.edges)?;
        }
        Ok(())
    }

    fn edges(&mut self, title: &str, edges: &[LabeledEdge]) -> Result<(), Failure> {
        let nfa = self.nfa;
        let name = |state: Option<StateId>, new| state.map_or(new, |state| nfa.name(state)).to_owned();
        let mut rows = Vec::new();
        for edge in edges {
            rows.push(vec![name(edge.from, "(start)"), name(edge.to, "(accept)"), self.show(&edge.label)?]);
        }
        writeln!(self.text, "\n{title}")?;
        Ok(write_table(&mut self.text, ["from", "to", "label"], rows)?)
    }

    fn recurrence(&mut self, table: &KleeneTable) -> Result<(), Failure> {
        let states = table.states();
        let mut rows = Vec::new();
        for &from in states {
            for &to in states {
                let mut row = vec![format!("{},{}", self.nfa.name(from), self.nfa.name(to))];
                for entry in (0..).map_while(|k| table.entry(from, to, k)) {
                    row.push(self.show(entry)?);
                }
                rows.push(row);
            }
        }
        writeln!(self.text, "\nr(i,j,k): the paths from i to j by way of the first k states")?;
        let levels = (0..=states.len()).map(|k| format!("k={k}"));
        Ok(write_table(&mut self.text, std::iter::once("i,j".into()).chain(levels), rows)?)
    }

    fn show(&mut self, expression: &Expression) -> Result<String, Failure> {
        let text = expression.to_syntax(self.syntax)?;
        self.shown_bytes += text.len();
        if self.shown_bytes > Self::MAX_BYTES {
            return Err(Failure::new("the steps' expressions pass the limit of 1 MiB; leave out `--steps`"));
        }
        Ok(text)
    }
}
