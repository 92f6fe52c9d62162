//! The code for a bit-parallel program.

use regex_dfa_compiler::Bytes;
use regex_dfa_compiler::dfa::{BitProgram, Coverage, Mask, Masks, Operation, Plan};

use crate::emit::{Code, byte_set, emit};

fn carries(program: &BitProgram) -> Vec<usize> {
    let has_carry =
        |&index: &usize| matches!(program.operations[index], Operation::Advance(..) | Operation::Run(..));
    (0..program.operations.len()).filter(has_carry).collect()
}

fn classes(program: &BitProgram) -> Vec<&Bytes> {
    program
        .operations
        .iter()
        .filter_map(|step| if let Operation::Class(bytes) = step { Some(&**bytes) } else { None })
        .collect()
}

/// The call that runs `program`.
pub(super) fn call(program: &BitProgram) -> String {
    match program.masks {
        Masks::Carried => format!(
            "rt::bit_parallel::<Pattern, {}, {}>(input)",
            classes(program).len(),
            carries(program).len()
        ),
        Masks::Wide => "rt::wide_bit_parallel::<Pattern>(input)".into(),
    }
}

fn print_carried_head(code: &mut Code, program: &BitProgram, carries: &[usize], plan: &Plan) {
    let (count, ascii_only) = (carries.len(), plan.coverage == Coverage::Ascii);
    let (class_count, prefers_machine) = (classes(program).len(), plan.prefers_machine());
    let sets: String = classes(program).iter().map(|bytes| byte_set(&bytes.ranges()) + ",\n").collect();
    let alive: Vec<_> = (0..count).filter(|&carry| program.follows_match[carries[carry]]).collect();
    emit!(
        code,
        "impl rt::BitProgram<{class_count}, {count}> for Pattern {{
        const CLASSES: &'static [rt::ByteSet; {class_count}] = &[
        {sets}];
        const FIRST: &'static rt::ByteSet = &{};
        const PREFERS_MACHINE: bool = {prefers_machine};
        const ASCII_ONLY: bool = {ascii_only};
        const SHORTEST: usize = {};
        const LONGEST: usize = {};
        const ALIVE: &'static [usize] = &{alive:?};",
        byte_set(&program.first.ranges()),
        plan.lengths.least,
        program.longest.map_or("usize::MAX".into(), |most| most.to_string()),
    );
    if let Some(condenser) = &plan.condenser {
        let condenser = code.value("CONDENSER", condenser);
        emit!(code, "const CONDENSER: rt::Option<rt::Condenser<'static>> = rt::Option::Some({condenser});");
    }
    emit!(
        code,
        "\n#[inline(always)]\nfn ends(bits: &mut rt::Bits<{count}>, classes: &[u64; {class_count}]) -> u64 {{"
    );
}

pub(super) fn print(code: &mut Code, program: &BitProgram, plan: &Plan) {
    let (carries, ascii_only) = (carries(program), plan.coverage == Coverage::Ascii);
    emit!(code, "\nstruct Pattern;\n");
    match program.masks {
        Masks::Carried => print_carried_head(code, program, &carries, plan),
        Masks::Wide => emit!(
            code,
            "impl rt::WideProgram for Pattern {{
            const ASCII_ONLY: bool = {ascii_only};

            #[inline(always)]
            fn ends<I: rt::Isa>(bits: &rt::WideBits<I>) -> rt::WideMask {{"
        ),
    }
    // What describes the text comes first, which keeps it out of the loops.
    for follows_match in [false, true] {
        for (index, operation) in program.operations.iter().enumerate() {
            if program.follows_match[index] == follows_match {
                let carry = match program.masks {
                    Masks::Carried => format!("{}, ", carries.partition_point(|&other| other < index)),
                    Masks::Wide => String::new(),
                };
                if let (Operation::Class(bytes), Masks::Carried) = (operation, program.masks) {
                    let class =
                        classes(program).iter().position(|known| *known == &**bytes).unwrap_or_default();
                    emit!(code, "let m{index} = classes[{class}];");
                } else {
                    print_operation(code, Mask(index), operation, &carry);
                }
            }
        }
    }
    let short = match program.masks {
        Masks::Carried if plan.coverage != Coverage::Ascii => {
            "\n#[inline(never)]\nfn small_machine(input: &[u8]) -> bool {\n rt::small_machine(&MACHINE, input)\n }\n"
        }
        _ => "",
    };
    emit!(
        code,
        "m{}\n }}\n\n fn machine(input: &[u8]) -> bool {{\n run_machine(input)\n }}\n{short}}}",
        program.result.0
    );
}

fn print_operation(code: &mut Code, Mask(this): Mask, operation: &Operation, carry: &str) {
    let value = match operation {
        Operation::Start => "bits.start()".into(),
        Operation::Class(bytes) => format!("bits.class(&const {{ {} }})", byte_set(&bytes.ranges())),
        Operation::And(Mask(a), Mask(b)) => format!("m{a} & m{b}"),
        Operation::Or(Mask(a), Mask(b)) => format!("m{a} | m{b}"),
        Operation::Without(Mask(a), Mask(b)) => format!("m{a} & !m{b}"),
        Operation::Advance(Mask(offsets), distance) => {
            format!("bits.advance({carry}m{offsets}, {distance})")
        }
        Operation::Run(Mask(offsets), Mask(class)) => format!("bits.run({carry}m{offsets}, m{class})"),
        Operation::Loop(Mask(entries)) => {
            return emit!(code, "let mut m{this} = m{entries};\n let ends = loop {{");
        }
        Operation::Until(Mask(open), Mask(ends)) => {
            emit!(code, "if !bits.grow(&mut m{open}, m{ends}) {{\n break m{ends};\n }}\n }};");
            "ends".into()
        }
    };
    emit!(code, "let m{this} = {value};");
}
