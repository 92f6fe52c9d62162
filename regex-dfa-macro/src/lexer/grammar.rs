//! Building a definition's grammar, and wording what is wrong with it.

use regex_dfa_compiler::Arena;
use regex_dfa_compiler::construction::{Budget, Haystack, RuleId, Subpatterns, quoted};
use regex_dfa_compiler::lexer::{self as grammar, Conflict, ModeId, Plan, Refusal, Rules};
use regex_dfa_compiler::sorted::SortedSet;

use super::actions;
use super::definition::{Definition, Rule};
use crate::tokens::Error;

pub(super) fn build<'a>(definition: &Definition, arena: &'a Arena) -> Result<Plan<'a>, Vec<Error>> {
    let (input, mut budget) = (definition.options.input, Budget::new(definition.options.limits));
    let mut subpatterns = Subpatterns::new(input);
    for (name, pattern) in &definition.subpatterns {
        let defined = subpatterns.define(&name.to_string(), &pattern.value, &mut budget);
        defined.map_err(|error| vec![Error::new(pattern.span, error)])?;
    }
    let mut list = Vec::new();
    for (index, Rule { syntax, .. }) in definition.rules.iter().enumerate() {
        let fail = |message: String| vec![Error::new(syntax.span, message)];
        if syntax.is_bytes && input == Haystack::Text {
            return Err(fail(
                "a byte string needs a byte lexer\nhelp: add `#[lexer(bytes)]` to the enum, or drop the `b`"
                    .into(),
            ));
        }
        let pattern = subpatterns
            .parse(&syntax.pattern, syntax.case, &mut budget)
            .map_err(|error| fail(error.to_string()))?;
        let mut modes: SortedSet<_> =
            syntax.modes.iter().map(|mode| ModeId(definition.mode_number(mode))).collect();
        modes.extend(modes.is_empty().then_some(ModeId(0)));
        let modes = modes.to_vec();
        list.push(grammar::Rule {
            pattern,
            priority: syntax.priority,
            modes,
            action: actions::id(definition, index),
        });
    }
    let rules = Rules { list, input, modes: definition.modes.len(), skip: actions::skip_id(definition) };
    grammar::build(&rules, &mut budget, arena).map_err(|refusal| match refusal {
        Refusal::Conflicts(conflicts) => {
            conflicts.iter().map(|conflict| describe(definition, conflict)).collect()
        }
        Refusal::Limit(rule, exceeded) => {
            let (_, cause, help) = exceeded.describe(if rule.is_some() { "this rule" } else { "this lexer" });
            let span = rule.map_or(definition.span, |rule| definition.rules[rule.index()].syntax.span);
            vec![Error::new(span, format!("{cause}\nhelp: {help}"))]
        }
    })
}

fn describe(definition: &Definition, conflict: &Conflict) -> Error {
    let syntax = |rule: &RuleId| &definition.rules[rule.index()].syntax;
    let name = |rule: &RuleId| {
        let pattern: String = syntax(rule)
            .pattern
            .chars()
            .map(|char| if char.is_control() { char.escape_debug().to_string() } else { char.into() })
            .collect();
        match definition.rules[rule.index()].variant {
            Some(variant) => format!("`{}` (`{pattern}`)", definition.variants[variant].name),
            None => format!("the skip rule `{pattern}`"),
        }
    };
    let shown = |example: &[u8]| {
        let literal = quoted(example);
        literal
            .strip_prefix('"')
            .and_then(|text| text.strip_suffix('"'))
            .map_or(literal.clone(), |text| format!("`{}`", text.replace("\\\"", "\"")))
    };
    let above = |rule: &RuleId| syntax(rule).priority.saturating_add(1);
    let (rule, message) = match conflict {
        Conflict::Empty { rule } => (
            rule,
            format!(
                "{} matches the empty string\nhelp: make it take at least one character, for example with `+` instead of `*`",
                name(rule)
            ),
        ),
        Conflict::Void { rule } => (
            rule,
            format!(
                "{} matches no input at all\nhelp: correct its classes and assertions, or remove it",
                name(rule)
            ),
        ),
        Conflict::Tie { rule, other, example } => (
            rule,
            format!(
                "{} and {} both match {}, and neither is more specific\nhelp: give the one that should win `priority = {}`",
                name(other),
                name(rule),
                shown(example),
                above(rule)
            ),
        ),
        Conflict::Hidden { rule, winner, example } => (
            rule,
            format!(
                "{} can never win: other rules take all that it matches, as {} takes {}\nhelp: remove it, or give it `priority = {}`",
                name(rule),
                name(winner),
                shown(example),
                above(winner)
            ),
        ),
    };
    Error::new(syntax(rule).span, message)
}
