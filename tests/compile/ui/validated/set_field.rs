regex_dfa::validated! { struct Pin("[0-9]{4}"); }

fn main() {
    Pin::from_static("1234").0.0 = "12x4";
}
