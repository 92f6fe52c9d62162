//! Identifiers in any script.

grammar! {
    skip [r"[ \t\r\n]+"]
    rules {
        #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")] Name,
    }
}
