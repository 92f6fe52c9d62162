//! Prints a grammar as a token enum.

use fastrand::Rng;

use crate::grammar::{Form, Grammar, Mode, Rule, Switch, Unmatched};
use crate::pattern::Alphabet;

/// A `case!` call with the grammar and its enum, whose discriminants are the rules' indices.
pub fn case(grammar: &Grammar, rng: &mut Rng) -> String {
    let mut settings =
        String::from(if grammar.alphabet == Alphabet::Bytes { "#[lexer(bytes)]\n" } else { "" });
    if grammar.unmatched != Unmatched::Char {
        settings += &format!("#[lexer(unmatched = {:?})]\n", grammar.unmatched).to_lowercase();
    }
    if grammar.keeps_mark {
        settings += "#[lexer(bom = keep)]\n";
    }
    let mut variants = String::new();
    // The order of the attributes must not matter.
    let mut rules: Vec<_> = grammar.rules.iter().enumerate().collect();
    rng.shuffle(&mut rules);
    for (index, rule) in rules {
        let arguments = arguments(rule);
        match rule.form {
            Form::Skip => settings += &format!("#[lexer(skip({arguments}))]\n"),
            Form::Token => variants += &format!("    #[token({arguments})] R{index} = {index},\n"),
            Form::Regex => variants += &format!("    #[regex({arguments})] R{index} = {index},\n"),
        }
    }
    let data = format!("{grammar:?}").replace("rules: [", "rules: &[").replace("modes: [", "modes: &[");
    format!("case!({data},\n{settings}enum Generated {{\n{variants}}}),\n")
}

fn arguments(rule: &Rule) -> String {
    let name = |mode: &Mode| format!("{mode:?}").to_lowercase();
    let modes: Vec<_> = rule.modes.iter().map(name).collect();
    let arguments = [
        Some(format!("{:?}", rule.text)),
        rule.ignore_case.then(|| "ignore_case".into()),
        (rule.priority != 0).then(|| format!("priority = {}", rule.priority)),
        (rule.modes != [Mode::Default]).then(|| format!("mode = {}", modes.join(" | "))),
        rule.switch.map(|switch| match switch {
            Switch::Push(mode) => format!("push = {}", name(&mode)),
            Switch::Pop => "pop".into(),
            Switch::Goto(mode) => format!("goto = {}", name(&mode)),
        }),
    ];
    arguments.into_iter().flatten().collect::<Vec<_>>().join(", ")
}
