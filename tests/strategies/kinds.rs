//! Real `regex!` calls, by the kind of pattern.

use regex_dfa::{Regex, regex};

macro_rules! kinds {
    ($($kind:ident: $($pattern:literal)+;)*) => {
        $(pub static $kind: &[Regex] = &[$(regex!($pattern)),+];)*
    };
}

kinds! {
    LITERAL: "@" "room" "aaaaab" "Шерлок Холмс" "a literal that is longer than one vector of 32 bytes";
    LITERALS: "Holmes|Watson" "sam|samwise|am" "samwise|sam|wiser|x" "(?i)kiss|straße" "夏洛克|福尔摩斯|約翰";
    CLASS: "[0-9]+" "[a-f]{3,5}" "[0-9a-f]{40,}" "[а-яё]+?" r"\w{12,}" r"\d*";
    START: "^GET " "^[a-z]+=[0-9]+" "^(?:ab|abc)+d?" r"^\$GPGGA,([0-9]{6}),([0-9.]+),([NS])" r"^\w+\b:";
    END: r"\.png$" r"[a-z]+\.(?:png|txt)$" "DATA:[0-9A-F]{2,1024}$" r"(\d+?)(é|\d)$" r"\b[a-c]+$";
    WHOLE: "^[0-9]{4}-[0-9]{2}-[0-9]{2}$" "^[0-9a-f]+$" r"^\w+$" "^([a-z]+)(?:,([a-z]+))*;$" "^(?:a|ab)(?:c|bcd)*$";
    PREFIX: r"https?://[a-z./]+" "key=[0-9]{2,}" "(?i)error: [a-z]+?;" "(?m)^use [a-z]+;$";
    INNER: r"[a-z]+@[a-z]+\.com" r"\w+\s+Holmes\s+\w+" "[ab]+abc[a-c]{2}" "[0-9]{3}-[0-9]{4}";
    SUFFIX: "[a-z]+ing" "[A-Z][a-z]*son" "[a-c]+?bc" r"[0-9]+(?:px|em)";
    NO_LITERAL: "[a-q][^u-z]{3}[0-9]" "[A-Z][a-z]+[0-9]+" "[ab]+[0-9]|[bc]+[A-Z]" r"\p{Greek}+\d";
    BOUNDARIES: r"\bcat\b" r"(?-u:\b)cat(?-u:\b)" r"\b[а-я]{4}\b" r"(?-u:\b)[0-9A-Z_]{5,}(?-u:\b)" r"\Bé+\b" r"\<[a-c]+\>";
    GROUPS: "(?<key>[a-z]+)=(?<value>[0-9]+)?;" r"(\w+)@(\w+)\.org" "(a|ab)(c|bcd)(d*)" r"[^,\s](\s*)[-+*/=<>]+(\s*)" "(?:(a)|(b))+?c";
    LAZY: "[ab]*a[ab]{20}[cd]" "[ab]*a[ab]{20}" "([ab]*)a([ab]{14})(c|dd)" "^[ab]*a[ab]{20}$" "c[ab]{20}a[ab]*$" r"\b[aя]*я[aя]{16}\b";
}

/// Makes a test of `$check` for each kind.
macro_rules! test_each_kind {
    ($check:path) => {
        test_each_kind! { $check;
            one_literal LITERAL, a_few_literals LITERALS, one_repeated_class CLASS,
            anchored_at_the_start START, anchored_at_the_end END, anchored_at_both_ends WHOLE,
            prefix_literal PREFIX, inner_literal INNER, suffix_literal SUFFIX, no_literal NO_LITERAL,
            word_boundaries BOUNDARIES, groups GROUPS, lazy_states LAZY
        }
    };
    ($check:path; $($test:ident $kind:ident),*) => {$(
        #[test]
        fn $test() {
            $check(crate::kinds::$kind);
        }
    )*};
}

pub(crate) use test_each_kind;
