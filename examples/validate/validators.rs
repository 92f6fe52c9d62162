//! The formats on offer. Each pattern becomes a minimal DFA while this file compiles.

use regex_dfa::{Dfa, dfa};

pub struct Validator {
    pub name: &'static str,
    pub dfa: Dfa,
    /// One value that is valid, then one that is not.
    pub samples: [&'static str; 2],
}

pub static VALIDATORS: [Validator; 7] = [
    Validator {
        name: "ipv4",
        dfa: dfa!(
            r"(?x)
            ( (25[0-5] | 2[0-4][0-9] | 1[0-9]{2} | [1-9]?[0-9]) \. ){3}
              (25[0-5] | 2[0-4][0-9] | 1[0-9]{2} | [1-9]?[0-9])"
        ),
        samples: ["192.0.2.17", "192.0.2.256"],
    },
    Validator {
        name: "uuid",
        dfa: dfa!("(?i)[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}"),
        samples: ["3f2b8c1e-9d4a-4e7b-a1c6-5e0f7d92b384", "3f2b8c1e-9d4a-4e7b-a1c6-5e0f7d92b38"],
    },
    Validator {
        name: "email",
        dfa: dfa!(r"(?i-u)[a-z0-9_%+'-]+(\.[a-z0-9_%+'-]+)*@([a-z0-9-]+\.)+[a-z]{2,}"),
        samples: ["build.bot@example.org", "build.bot@example..org"],
    },
    Validator {
        name: "timestamp",
        dfa: dfa!(
            r"(?x)
            [0-9]{4} - (0[1-9] | 1[0-2]) - (0[1-9] | [12][0-9] | 3[01])
            T ([01][0-9] | 2[0-3]) : [0-5][0-9] : ([0-5][0-9] | 60) (\.[0-9]+)?
            (Z | [+-] ([01][0-9] | 2[0-3]) : [0-5][0-9])"
        ),
        samples: ["2024-02-29T23:59:07Z", "2024-13-01T00:00:00Z"],
    },
    Validator {
        name: "semver",
        dfa: dfa!(
            r"(?x-u)
            (0 | [1-9]\d*) (\. (0 | [1-9]\d*)){2}
            (-  (0 | [1-9]\d* | \d*[A-Za-z-][\dA-Za-z-]*)
             (\.(0 | [1-9]\d* | \d*[A-Za-z-][\dA-Za-z-]*))* )?
            (\+ [\dA-Za-z-]+ (\.[\dA-Za-z-]+)* )?"
        ),
        samples: ["1.4.0-rc.1+build.7", "1.04.0"],
    },
    Validator {
        name: "number",
        dfa: dfa!(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?"),
        samples: ["-6.02e23", "1,5"],
    },
    Validator {
        name: "identifier",
        dfa: dfa!(r"[\p{XID_Start}_]\p{XID_Continue}*"),
        samples: ["größe_2", "größe€"],
    },
];

#[test]
fn the_samples_are_one_valid_and_one_invalid() {
    for validator in &VALIDATORS {
        let answers = validator.samples.map(|sample| validator.dfa.matches(sample));
        assert_eq!(answers, [true, false], "{}", validator.name);
    }
}
