//! `explain`: each step from a pattern to its minimal DFA.

use std::collections::HashSet;
use std::io::{self, Write};

use clap::ValueEnum;
use regex_dfa::automata::{Automaton, Expression, Followpos};

use crate::arguments::Notation;
use crate::columns::write_table;
use crate::failure::Failure;
use crate::tables::{braced, write_dfa, write_nfa};

#[derive(clap::Args)]
pub struct Arguments {
    /// A regular expression
    pattern: String,
    /// The way to the DFA
    #[arg(long, value_enum, default_value_t = Route::Direct)]
    via: Route,
    #[command(flatten)]
    notation: Notation,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Route {
    /// From the syntax tree, by followpos
    Direct,
    /// By Thompson's NFA and the subset construction
    Thompson,
}

pub fn run(arguments: &Arguments, out: &mut impl Write) -> Result<(), Failure> {
    let expression = arguments.notation.parse(&arguments.pattern)?;
    // Held back, so that a refusal prints nothing.
    let mut report = Vec::new();
    if expression.looks_around() {
        let minimal = expression.minimal_dfa()?;
        writeln!(
            out,
            "The textbook's constructions have no step for look-around, so only the result is shown."
        )?;
        writeln!(out, "\nMinimal DFA: {}", counted(minimal.state_count()))?;
        return write_dfa(out, &minimal, None);
    }
    let dfa = match arguments.via {
        Route::Direct => direct(&mut report, &expression)?,
        Route::Thompson => thompson(&mut report, &expression)?,
    };
    minimisation(&mut report, &dfa)?;
    Ok(out.write_all(&report)?)
}

fn direct(out: &mut impl Write, expression: &Expression) -> Result<Automaton, Failure> {
    let followpos = expression.followpos()?;
    let dfa = followpos.dfa()?;
    writeln!(out, "Syntax tree, with the end marker #")?;
    write_tree(out, &followpos)?;

    writeln!(out, "\nfollowpos")?;
    let mut leaves: Vec<_> =
        followpos.nodes().iter().filter_map(|node| Some((node.position?, node))).collect();
    leaves.sort_by_key(|&(position, _)| position);
    let rows = leaves.iter().map(|&(position, leaf)| {
        vec![position.to_string(), leaf.label.clone(), braced(&followpos.table()[position - 1])]
    });
    write_table(out, ["position", "symbol", "followpos"], rows)?;

    writeln!(out, "\nDFA: {}", counted(dfa.state_count()))?;
    write_dfa(out, &dfa, Some("positions"))?;
    Ok(dfa)
}

fn write_tree(out: &mut impl Write, followpos: &Followpos) -> io::Result<()> {
    /// Deeper nodes are indented no further, or a counted repeat would take quadratic space.
    const MAX_INDENT_BYTES: usize = 200;
    let nodes = followpos.nodes();
    let mut rows = Vec::new();
    let mut pending = vec![(nodes.len() - 1, String::new(), "", "")];
    while let Some((index, mut indent, branch, below)) = pending.pop() {
        let node = &nodes[index];
        rows.push(vec![
            format!("{indent}{branch}{}", node.label),
            node.position.map(|position| position.to_string()).unwrap_or_default(),
            if node.nullable { "yes" } else { "no" }.into(),
            braced(&node.firstpos),
            braced(&node.lastpos),
        ]);
        if indent.len() < MAX_INDENT_BYTES {
            indent += below;
        }
        for (from_last, &child) in node.children.iter().rev().enumerate() {
            let (branch, below) = if from_last == 0 { ("└─ ", "   ") } else { ("├─ ", "│  ") };
            pending.push((child, indent.clone(), branch, below));
        }
    }
    write_table(out, ["node", "position", "nullable", "firstpos", "lastpos"], rows)
}

fn thompson(out: &mut impl Write, expression: &Expression) -> Result<Automaton, Failure> {
    let nfa = expression.thompson()?;
    let dfa = nfa.determinize()?;
    writeln!(out, "Thompson NFA: {}", counted(nfa.states().len()))?;
    write_nfa(out, &nfa)?;
    writeln!(out, "\nDFA by the subset construction: {}", counted(dfa.state_count()))?;
    write_dfa(out, &dfa, Some("ε-closed set"))?;
    Ok(dfa)
}

fn minimisation(out: &mut impl Write, dfa: &Automaton) -> Result<(), Failure> {
    let minimal = dfa.minimize()?;
    writeln!(out, "\nMinimisation")?;
    if minimal.state_count() == dfa.state_count() {
        writeln!(out, "  nothing to merge")?;
    }
    let blocks = minimal.states().map(|state| minimal.members(state));
    for block in blocks.clone().filter(|block| block.len() > 1) {
        writeln!(out, "  merged {}", block.join(", "))?;
    }
    let kept: HashSet<_> = blocks.flatten().collect();
    let dead: Vec<_> =
        dfa.states().map(|state| dfa.name(state)).filter(|name| !kept.contains(name)).collect();
    if !dead.is_empty() {
        writeln!(out, "  dropped {}, from which nothing is accepted", dead.join(", "))?;
    }
    writeln!(out, "\nMinimal DFA: {}", counted(minimal.state_count()))?;
    write_dfa(out, &minimal, Some("made from"))
}

fn counted(states: usize) -> String {
    format!("{states} state{}", if states == 1 { "" } else { "s" })
}
