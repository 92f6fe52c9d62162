//! Building a definition's grammar, and wording what is wrong with it.

use regex_dfa_compiler::Arena;
use regex_dfa_compiler::construction::{Budget, RuleId, quoted};
use regex_dfa_compiler::lexer::{self as grammar, Conflict, ModeId, Plan, Refusal, Rules, fewest_characters};
use regex_dfa_compiler::sorted::SortedSet;
use syn::Error;

use super::actions;
use super::definition::{Definition, Rule};

pub(super) fn build<'a>(definition: &Definition, arena: &'a Arena) -> Result<Plan<'a>, Vec<Error>> {
    let settings = &definition.settings;
    let (input, mut budget) = (settings.options.input, Budget::new(settings.options.limits));
    let subpatterns = settings.defined_subpatterns(&mut budget).map_err(|error| vec![error])?;
    let mut list = Vec::new();
    for (index, Rule { syntax, .. }) in definition.rules.iter().enumerate() {
        let flags = settings.flags(syntax).map_err(|error| vec![error])?;
        let pattern = subpatterns
            .parse(&syntax.literal.pattern.value, flags, &mut budget)
            .map_err(|error| vec![syntax.literal.pattern.error(error)])?;
        let mut modes: SortedSet<_> =
            syntax.modes.iter().map(|mode| ModeId(definition.mode_number(mode))).collect();
        modes.extend(modes.is_empty().then_some(ModeId(0)));
        // logos gives two points for each byte of a token, and for each character that a pattern needs.
        let length = if settings.is_logos {
            syntax.literal.token_len.unwrap_or_else(|| fewest_characters(&pattern))
        } else {
            0
        };
        let priority = syntax.priority.unwrap_or(i32::try_from(length).unwrap_or(i32::MAX).saturating_mul(2));
        list.push(grammar::Rule {
            pattern,
            priority,
            modes: modes.to_vec(),
            action: actions::id(definition, index),
        });
    }
    let rules = Rules {
        list,
        input,
        modes: definition.modes.len(),
        skip: actions::skip_id(definition),
        unmatched: settings.unmatched(),
        skips_mark: settings.skips_mark(),
        allows_hidden: settings.is_logos,
    };
    grammar::build(&rules, &mut budget, arena).map_err(|refusal| match refusal {
        Refusal::Conflicts(conflicts) => {
            conflicts.iter().map(|conflict| describe(definition, &rules, conflict)).collect()
        }
        Refusal::FarBehind(rule) => vec![Error::new(
            definition.rules[rule.index()].syntax.literal.pattern.span,
            "a lexer can look at only one character before a token\nhelp: shorten the look-behind, or let the token before it `push` a mode that holds this rule",
        )],
        Refusal::Limit(rule, exceeded) => {
            let (_, cause, help) = exceeded.describe(if rule.is_some() { "this rule" } else { "this lexer" });
            let span =
                rule.map_or(definition.span, |rule| definition.rules[rule.index()].syntax.literal.pattern.span);
            vec![Error::new(span, format!("{cause}\nhelp: {help}"))]
        }
    })
}

fn describe(definition: &Definition, rules: &Rules, conflict: &Conflict) -> Error {
    let syntax = |rule: &RuleId| &definition.rules[rule.index()].syntax;
    let name = |rule: &RuleId| {
        let pattern = syntax(rule).literal.pattern.shown();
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
    let above = |rule: &RuleId| rules.list[rule.index()].priority.saturating_add(1);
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
    Error::new(syntax(rule).literal.pattern.span, message)
}
