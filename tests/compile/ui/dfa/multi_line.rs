use regex_dfa::{Dfa, dfa};

const DFA: Dfa = dfa!(
    r"(?x)
    [0-9]{4}  # year
    - [9-0]{2}  # month
    - [0-9]{2}"
);

fn main() {
    let _ = DFA.matches("a");
}
