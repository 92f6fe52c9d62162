fn main() {
    regex_dfa::dfa!(concat!(env!("NO_SUCH_VARIABLE"))).matches("");
}
