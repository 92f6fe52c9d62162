//! The option `subpattern` of all macros but the lexer derive. A subpattern is pasted as a group that does
//! not capture, so the pattern that a value shows is complete, and groups inside count as if written there.

use proc_macro2::Ident;
use regex_dfa_compiler::construction::{
    Budget, Composition, Dialect, Haystack, Notation, Options, Subpatterns, parse_with,
};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Error, Result};

use crate::arguments::{equals, new_name};
use crate::pattern::Pattern;

#[derive(Default)]
pub(crate) struct Definitions(pub Vec<(Ident, Pattern)>);

impl Definitions {
    /// Reads `name = pattern`.
    pub(crate) fn read(&mut self, input: ParseStream) -> Result<()> {
        let name = new_name("subpattern", input, &self.0, "digit = \"[0-9]\"")?;
        equals(&name, input, "\"[0-9]\"")?;
        self.0.push((name, Pattern::parse(input)?));
        Ok(())
    }

    /// Replaces the references in `patterns`.
    pub(crate) fn paste_into<'p>(
        self,
        patterns: impl IntoIterator<Item = &'p mut Pattern>,
        options: &Options,
    ) -> Result<()> {
        if let Notation::Textbook(_) = options.notation {
            let message = "textbook notation has no subpatterns\nhelp: join the pieces with `concat!`";
            return self.0.first().map_or(Ok(()), |(name, _)| Err(Error::new(name.span(), message)));
        }
        let (input, flags, budget) = (options.input, options.flags(), Budget::new(options.limits));
        let mut paster = Paster {
            known: Subpatterns::new(input, Composition::Trees),
            pasted: Vec::new(),
            input,
            dialect: flags.dialect,
            budget,
        };
        for (name, pattern) in self.0 {
            let mut whole = paster.pasted(&pattern)?;
            parse_with(&whole.value, input, flags, &mut paster.budget).map_err(|error| whole.error(error))?;
            // A comment or a `\Q` at its end would take the group's parenthesis.
            let mut closes = |end: &&str| {
                parse_with(&format!("(?:{}{end})", whole.value), input, flags, &mut paster.budget).is_ok()
            };
            let end = ["", r"\E"].into_iter().find(&mut closes).unwrap_or("\n");
            whole.value += end;
            paster.known.declare(&name.unraw().to_string());
            paster.pasted.push((name.unraw().to_string(), whole));
        }
        patterns.into_iter().try_for_each(|pattern| paster.pasted(pattern).map(|pasted| *pattern = pasted))
    }
}

struct Paster {
    known: Subpatterns,
    pasted: Vec<(String, Pattern)>,
    input: Haystack,
    dialect: Dialect,
    budget: Budget,
}

impl Paster {
    fn pasted(&mut self, pattern: &Pattern) -> Result<Pattern> {
        let text = &pattern.value;
        if !text.contains("(?&") {
            return Ok(pattern.clone());
        }
        // As in a lexer, only the flag `i` carries into a subpattern.
        let is_flag = |char: char| char.is_ascii_alphabetic() || char == '-';
        let sets_flags = text
            .split("(?")
            .skip(1)
            .any(|rest| rest.chars().take_while(|&char| is_flag(char)).any(|flag| "msxRUu".contains(flag)));
        let opening = match (sets_flags, self.input) {
            _ if self.dialect == Dialect::Pcre => "(?-mnrsxU:",
            (false, _) => "(?:",
            (true, Haystack::Text) => "(?u-msxRU:",
            (true, Haystack::Bytes) => "(?-msxRUu:",
        };
        let (mut whole, mut copied) = (Pattern::new(String::new(), pattern.span), 0);
        for reference in
            self.known.uses(text, self.dialect, &mut self.budget).map_err(|error| pattern.error(error))?
        {
            let name = &text[reference.start + 3..reference.end - 1];
            let Some((_, piece)) = self.pasted.iter().find(|(known, _)| known == name) else { continue };
            self.budget
                .spend(piece.value.len())
                .map_err(|exceeded| pattern.error(exceeded.in_pattern(text)))?;
            whole.push(pattern, copied..reference.start);
            whole.value += opening;
            whole.push(piece, 0..piece.value.len());
            whole.value.push(')');
            copied = reference.end;
        }
        whole.push(pattern, copied..text.len());
        Ok(whole)
    }
}
