//! Errors for names that are not among the valid ones.

use syn::{Error, Ident};

/// The error for `found`, which should have been a `what` out of `valid`.
pub(crate) fn unknown(what: &str, found: &Ident, valid: &[&str]) -> Error {
    let name = found.to_string();
    let lowercase = name.to_lowercase();
    let nearest = valid
        .iter()
        .map(|candidate| (strsim::jaro_winkler(&lowercase, candidate), candidate))
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .filter(|(similarity, _)| *similarity > 0.7);
    let guess = nearest.map(|(_, nearest)| format!("did you mean `{nearest}`? ")).unwrap_or_default();
    let choices = if guess.is_empty() { "the" } else { "The" };
    let message = format!("unknown {what} `{name}`\nhelp: {guess}{choices} choices are {}", list(valid));
    Error::new(found.span(), message)
}

/// `names` in backticks, joined as in prose.
pub(crate) fn list(names: &[impl AsRef<str>]) -> String {
    // Names for the project's own tests are not offered.
    let mut quoted: Vec<_> = names
        .iter()
        .filter(|name| !name.as_ref().starts_with("__"))
        .map(|name| format!("`{}`", name.as_ref()))
        .collect();
    let last = quoted.pop().unwrap_or_default();
    if quoted.is_empty() { last } else { format!("{} and {last}", quoted.join(", ")) }
}
