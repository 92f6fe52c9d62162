regex_dfa::validated! { struct Pin("[0-9]{4}"); }

fn main() {
    let _ = regex_dfa::literal!(Pin, "12x4");
}
